//! Lays out a template whose every byte is printed, so that its own line breaks are in comments.

/// Once a line is this long, the next tag starts another. FreeMarker parses long lines slowly.
const WRAP_COLUMN: usize = 120;
const INDENT: &str = "  ";

pub(crate) struct Layout {
    /// What opens and closes a comment.
    comment: [&'static str; 2],
    text: String,
    line_start: usize,
    depth: usize,
    /// Whether the last thing written was a statement.
    follows_statement: bool,
}

impl Layout {
    pub fn new(comment: [&'static str; 2]) -> Self {
        Self { comment, text: String::new(), line_start: 0, depth: 0, follows_statement: false }
    }

    pub fn text(&mut self, text: &str) {
        if let Some(last_break) = text.rfind('\n') {
            self.line_start = self.text.len() + last_break + 1;
        }
        self.text.push_str(text);
        self.follows_statement = false;
    }

    /// Something that prints. It stays among the text around it.
    pub fn inline(&mut self, code: &str) {
        if self.text.len() - self.line_start > WRAP_COLUMN {
            self.break_line();
        }
        self.text(code);
    }

    /// A statement, which starts a line if it follows another.
    pub fn statement(&mut self, code: &str) {
        if self.follows_statement {
            self.break_line();
        }
        self.inline(code);
        self.follows_statement = true;
    }

    /// A statement that begins a block.
    pub fn open(&mut self, code: &str) {
        self.statement(code);
        self.depth += 1;
    }

    /// A statement that ends a block.
    pub fn close(&mut self, code: &str) {
        self.depth = self.depth.saturating_sub(1);
        self.statement(code);
    }

    /// A statement that ends one block and begins the next.
    pub fn between(&mut self, code: &str) {
        self.close(code);
        self.depth += 1;
    }

    /// A comment of the template's, which nothing in `text` can end.
    pub fn comment(&mut self, text: &str) {
        let [open, close] = self.comment;
        let defused = text.replace("--", "- -").replace("--", "- -").replace("*#", "* #");
        self.statement(&format!("{open} {} {close}", defused.trim()));
    }

    fn break_line(&mut self) {
        const DEEPEST_SHOWN: usize = 16;
        let [open, close] = self.comment;
        self.text(&format!("{open}\n{}{close}", INDENT.repeat(self.depth.min(DEEPEST_SHOWN))));
    }

    /// What has been written since this was last called.
    pub fn take(&mut self) -> String {
        std::mem::replace(self, Self::new(self.comment)).text
    }
}
