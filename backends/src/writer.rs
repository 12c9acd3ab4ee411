//! Text with indented lines.

/// Builds source code a line at a time.
pub(crate) struct Writer {
    text: String,
    unit: &'static str,
    depth: usize,
    line_start: usize,
}

impl Writer {
    /// A writer that indents by `unit` for each level.
    pub fn new(unit: &'static str) -> Self {
        Self { text: String::new(), unit, depth: 0, line_start: 0 }
    }

    /// Adds to the current line, indenting it if it is new.
    pub fn write(&mut self, text: &str) {
        if self.line_start == self.text.len() && !text.is_empty() {
            self.text.extend(std::iter::repeat_n(self.unit, self.depth));
        }
        self.text.push_str(text);
    }

    pub fn end_line(&mut self) {
        self.text.push('\n');
        self.line_start = self.text.len();
    }

    /// Adds to the current line and ends it. Any further lines of `text` are left as they are.
    pub fn line(&mut self, text: &str) {
        self.write(text);
        self.end_line();
    }

    /// Writes each line of `text` at the current depth.
    pub fn lines(&mut self, text: &str) {
        text.lines().for_each(|line| self.line(line));
    }

    pub fn indent(&mut self) {
        self.depth += 1;
    }

    pub fn dedent(&mut self) {
        self.depth = self.depth.saturating_sub(1);
    }

    /// The length of the current line so far, in bytes.
    pub fn column(&self) -> usize {
        self.text.len() - self.line_start
    }

    /// The length of all the text so far, in bytes.
    pub fn offset(&self) -> usize {
        self.text.len()
    }

    pub fn finish(self) -> String {
        self.text
    }
}
