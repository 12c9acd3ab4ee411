//! As much of Markdown as the checks need.

use std::fs;

pub struct Page {
    pub path: String,
    /// The text outside fenced blocks.
    pub prose: String,
    pub blocks: Vec<Block>,
}

pub struct Block {
    /// `file:line` of its opening fence.
    pub place: String,
    pub language: String,
    /// The words after the language, which a reader does not see.
    pub marks: Vec<String>,
    pub text: String,
}

/// The README, and every page under `docs/`.
pub fn manual() -> Vec<Page> {
    let entries = fs::read_dir("docs").unwrap().map(|entry| entry.unwrap().path());
    let mut paths: Vec<_> = entries.map(|path| path.to_str().unwrap().to_owned()).collect();
    paths.push("README.md".to_owned());
    paths.sort();
    paths.iter().map(|path| Page::read(path)).collect()
}

impl Page {
    pub fn read(path: &str) -> Self {
        Self::parse(path, &fs::read_to_string(path).unwrap())
    }

    pub fn parse(path: &str, text: &str) -> Self {
        let mut page = Self { path: path.to_owned(), prose: String::new(), blocks: Vec::new() };
        let mut lines = text.lines().zip(1..);
        while let Some((line, number)) = lines.next() {
            let Some(heading) = line.trim_start().strip_prefix("```") else {
                page.prose.extend([line, "\n"]);
                continue;
            };
            let mut words = heading.split_whitespace().map(str::to_owned);
            let body = lines.by_ref().take_while(|(line, _)| line.trim() != "```");
            page.blocks.push(Block {
                place: format!("{path}:{number}"),
                language: words.next().unwrap_or_default(),
                marks: words.collect(),
                text: body.flat_map(|(line, _)| [line, "\n"]).collect(),
            });
        }
        page
    }

    /// The prose cut at its backticks, so that every second piece is code. A span in double
    /// backticks, which only shows a backtick, is left out.
    fn pieces(&self) -> impl Iterator<Item = (&str, bool)> {
        let stretches = self.prose.split("``").step_by(2);
        stretches.flat_map(|stretch| stretch.split('`').zip([false, true].into_iter().cycle()))
    }

    pub fn code_spans(&self) -> impl Iterator<Item = &str> {
        self.pieces().filter(|(_, is_code)| *is_code).map(|(code, _)| code)
    }

    /// Where each link leads.
    pub fn links(&self) -> impl Iterator<Item = &str> {
        let text = self.pieces().filter(|(_, is_code)| !is_code);
        text.flat_map(|(text, _)| text.split("](").skip(1))
            .filter_map(|rest| rest.split(')').next())
    }

    /// The anchor that GitHub gives each heading.
    pub fn anchors(&self) -> impl Iterator<Item = String> {
        self.prose.lines().filter(|line| line.starts_with('#')).map(|heading| {
            let words = heading.trim_start_matches('#').trim().to_lowercase().replace(' ', "-");
            words.chars().filter(|&c| c.is_alphanumeric() || c == '-' || c == '_').collect()
        })
    }
}

impl Block {
    pub fn is_marked(&self, mark: &str) -> bool {
        self.marks.iter().any(|own| own == mark)
    }

    /// The value of the mark `key=value`.
    pub fn setting(&self, key: &str) -> Option<&str> {
        self.marks.iter().find_map(|mark| mark.strip_prefix(key)?.strip_prefix('='))
    }

    /// Its lines as a shell reads them, less comments and leading `NAME=value`s.
    pub fn commands(&self) -> impl Iterator<Item = Vec<&str>> {
        let commands = self.text.lines().map(|line| {
            let words = line.split_whitespace().take_while(|word| !word.starts_with('#'));
            words.skip_while(|word| word.contains('=')).collect::<Vec<_>>()
        });
        commands.filter(|words| !words.is_empty())
    }
}
