//! Rewrites a Java pattern's groups, repetitions and anchors in the syntax of `fancy-regex`.

use super::class::{self, VERTICAL_SPACE};
use super::reader::{Flags, Reader, without_quoting};
use crate::limits;

/// What ends a line under `(?-d)`, and the test that keeps an anchor out of the middle of CRLF.
const TERMINATORS: &str = r"\n\r\x{85}\x{2028}\x{2029}";
const NOT_IN_CRLF: &str = r"(?!(?<=\r)\n)";

pub(super) struct Translation {
    pub pattern: String,
    /// Whether a back-reference ignores the case of letters beyond ASCII.
    pub folds_unicode_references: bool,
}

pub(super) fn translate(source: &str) -> Result<Translation, String> {
    let source = without_quoting(source);
    let mut translator = Translator {
        reader: Reader::new(&source),
        groups: Vec::new(),
        folds_unicode_references: false,
    };
    let pattern = translator.alternatives(0)?.pattern;
    if translator.reader.take(")") {
        return Err("a `)` closes no group".to_owned());
    }
    Ok(Translation { pattern, folds_unicode_references: translator.folds_unicode_references })
}

struct Translator<'p> {
    reader: Reader<'p>,
    /// The name of each capturing group so far, if it has one.
    groups: Vec<Option<&'p str>>,
    folds_unicode_references: bool,
}

/// A part of the translation.
struct Part {
    pattern: String,
    /// Whether it only tests a place. `fancy-regex` refuses to repeat such a part.
    is_empty: bool,
}

impl Part {
    fn consuming(pattern: impl Into<String>) -> Self {
        Self { pattern: pattern.into(), is_empty: false }
    }

    fn empty(pattern: impl Into<String>) -> Self {
        Self { pattern: pattern.into(), is_empty: true }
    }
}

struct Repetition {
    least: u32,
    most: Option<u32>,
}

impl Translator<'_> {
    /// Everything up to a `)` or the end, inside `depth` groups.
    fn alternatives(&mut self, depth: usize) -> Result<Part, String> {
        let mut whole = Part::empty("");
        loop {
            match self.reader.rest().chars().next() {
                None | Some(')') => return Ok(whole),
                Some('|') => whole.pattern.extend(self.reader.next()),
                // Java lets a count follow nothing, or another count.
                Some('{') => drop(self.repeated(Part::empty(""))?),
                Some(_) => {
                    let atom = self.atom(depth)?;
                    whole.is_empty &= atom.is_empty;
                    whole.pattern += &self.repeated(atom)?;
                }
            }
        }
    }

    fn atom(&mut self, depth: usize) -> Result<Part, String> {
        let next = self.reader.next().unwrap_or_default();
        let flags = self.reader.flags;
        Ok(match next {
            '(' => return self.group(depth),
            '\\' => return self.escape(),
            '*' | '+' | '?' => return Err(format!("`{next}` has nothing to repeat")),
            '[' => Part::consuming(class::with_unicode_case(
                class::bracketed(&mut self.reader, 0)?,
                flags,
            )),
            '.' if flags.dot_takes_all => Part::consuming("(?s:.)"),
            '.' if flags.unix_lines => Part::consuming("."),
            '.' => Part::consuming(format!("[^{TERMINATORS}]")),
            '^' => Part::empty(line_start(flags)),
            '$' => Part::empty(line_end(flags)),
            _ => Part::consuming(class::literal(next.into(), flags)),
        })
    }

    /// `atom`, with the repetition that follows it if one does.
    fn repeated(&mut self, Part { pattern, is_empty }: Part) -> Result<String, String> {
        let Some(Repetition { least, most }) = self.repetition()? else {
            return Ok(pattern);
        };
        let count =
            format!("{{{least},{}}}", most.map(|most| most.to_string()).unwrap_or_default());
        let is_lazy = self.reader.take("?");
        let is_possessive = !is_lazy && self.reader.take("+");
        Ok(match is_empty {
            true if least > 0 => pattern,
            true => format!("(?:{pattern}|)"),
            false if is_possessive => format!("(?>{pattern}{count})"),
            false => format!("{pattern}{count}{}", if is_lazy { "?" } else { "" }),
        })
    }

    fn repetition(&mut self) -> Result<Option<Repetition>, String> {
        for (mark, least, most) in [("?", 0, Some(1)), ("*", 0, None), ("+", 1, None)] {
            if self.reader.take(mark) {
                return Ok(Some(Repetition { least, most }));
            }
        }
        if !self.reader.take("{") {
            return Ok(None);
        }
        let least = self.count();
        let most = if self.reader.take(",") { self.count() } else { least };
        match least.filter(|_| self.reader.take("}")) {
            Some(least) if most.is_none_or(|most| least <= most) => {
                Ok(Some(Repetition { least, most }))
            }
            Some(_) => Err("a count's least is above its most".to_owned()),
            None => Err(r"`{` starts no count; write `\{` for the character".to_owned()),
        }
    }

    fn count(&mut self) -> Option<u32> {
        self.reader.rest();
        let mut longer = |number| self.reader.take_digit(number, 10, i32::MAX.unsigned_abs());
        std::iter::successors(longer(0), |number| longer(*number)).last()
    }

    /// The group whose `(` has just been read.
    fn group(&mut self, depth: usize) -> Result<Part, String> {
        if depth == limits::NESTING {
            return Err("it is nested too deeply".to_owned());
        }
        let outer = self.reader.flags;
        let special =
            ["?:", "?>", "?=", "?!", "?<=", "?<!"].into_iter().find(|kind| self.reader.take(kind));
        let kind = if let Some(kind) = special {
            kind
        } else if self.reader.take("?<") {
            self.name_group()?;
            ""
        } else if !self.reader.take("?") {
            self.groups.push(None);
            ""
        } else if self.read_flags()? == ':' {
            "?:"
        } else {
            // With no group of their own, the flags last to the end of the one around them.
            return match self.reader.rest().starts_with(['*', '+', '?']) {
                true => self.atom(depth),
                false => Ok(Part::empty("")),
            };
        };
        let inside = self.alternatives(depth + 1)?;
        if !self.reader.take(")") {
            return Err("a `(` is never closed".to_owned());
        }
        self.reader.flags = outer;
        let is_empty = inside.is_empty || kind.ends_with(['=', '!']);
        Ok(Part { pattern: format!("({kind}{})", inside.pattern), is_empty })
    }

    fn name_group(&mut self) -> Result<(), String> {
        let name = self.reader.take_through('>')?;
        if !name.starts_with(|c: char| c.is_ascii_alphabetic())
            || !name.chars().all(|c| c.is_ascii_alphanumeric())
        {
            return Err(format!("`{name}` cannot name a group"));
        }
        if self.groups.contains(&Some(name)) {
            return Err(format!("two groups are named `{name}`"));
        }
        self.groups.push(Some(name));
        Ok(())
    }

    /// Applies the flags after a `(?`, and gives the `:` or `)` that ends them.
    fn read_flags(&mut self) -> Result<char, String> {
        let mut is_on = true;
        loop {
            match self.reader.next().ok_or("a `(` is never closed")? {
                end @ (':' | ')') => return Ok(end),
                '-' if is_on => is_on = false,
                letter if self.reader.flags.set(letter, is_on) => {}
                other => return Err(format!("`{other}` is no flag or kind of group")),
            }
        }
    }

    /// The escape whose backslash has just been read.
    fn escape(&mut self) -> Result<Part, String> {
        let flags = self.reader.flags;
        let letter = self.reader.next_exactly().ok_or("it ends in a backslash")?;
        Ok(match letter {
            'A' | 'z' | 'b' | 'B' | 'G' => Part::empty(format!("(?:\\{letter})")),
            'Z' => Part::empty(line_end(Flags { multiline: false, ..flags })),
            'R' => Part::consuming(format!(r"(?:\r\n|{VERTICAL_SPACE})")),
            '1'..='9' => {
                // Further digits belong to the number for as long as there is such a group.
                let groups = self.groups.len() as u32;
                let numbers = std::iter::successors(letter.to_digit(10), |number| {
                    self.reader.take_digit(*number, 10, groups)
                });
                let group = numbers.last().unwrap_or_default();
                self.reference(group as usize)
            }
            'k' if self.reader.take("<") => {
                let name = self.reader.take_through('>')?;
                let place = self.groups.iter().position(|group| *group == Some(name));
                self.reference(
                    place.ok_or_else(|| format!("no group before it is named `{name}`"))? + 1,
                )
            }
            _ => Part::consuming(match class::escaped_class(letter, &mut self.reader)? {
                Some(class) => class,
                None => class::literal(self.reader.escaped(letter)?, flags),
            }),
        })
    }

    fn reference(&mut self, group: usize) -> Part {
        let Flags { ignores_case, unicode_case, .. } = self.reader.flags;
        self.folds_unicode_references |= ignores_case && unicode_case;
        Part::consuming(format!("(?{}:\\{group})", if ignores_case { "i" } else { "" }))
    }
}

/// Java's `^`, which never matches at the very end of the text.
fn line_start(flags: Flags) -> String {
    match (flags.multiline, flags.unix_lines) {
        (false, _) => r"\A".to_owned(),
        (true, true) => r"(?m:^)(?!\z)".to_owned(),
        (true, false) => format!(r"(?<![^{TERMINATORS}]){NOT_IN_CRLF}(?!\z)"),
    }
}

/// Java's `$`. Under `(?-m)` it matches only at the end of the last line.
fn line_end(flags: Flags) -> String {
    match (flags.multiline, flags.unix_lines) {
        (true, true) => "(?m:$)".to_owned(),
        (false, true) => r"(?=\n?\z)".to_owned(),
        (true, false) => format!("(?![^{TERMINATORS}]){NOT_IN_CRLF}"),
        (false, false) => format!(r"(?=(?:\r\n|[{TERMINATORS}])?\z){NOT_IN_CRLF}"),
    }
}
