//! Paths as templates write them: text with `/`, worked out without touching a disk.

fn is_separator(character: char) -> bool {
    character == '/' || (cfg!(windows) && character == '\\')
}

pub fn is_absolute(path: &str) -> bool {
    path.starts_with(is_separator) || std::path::Path::new(path).is_absolute()
}

/// The last part of `path`.
pub fn file_name(path: &str) -> &str {
    path.rsplit(is_separator).next().unwrap_or(path)
}

/// All of `path` before its last part.
pub fn folder(path: &str) -> &str {
    &path[..path.len() - file_name(path).len()]
}

/// `reference` as seen from `folder`, with `.` and `..` worked out as far as they can be.
pub fn join(folder: &str, reference: &str) -> String {
    let folder = if is_absolute(reference) { "" } else { folder };
    let is_rooted = folder.starts_with(is_separator) || reference.starts_with(is_separator);
    let mut parts = Vec::new();
    for part in folder.split(is_separator).chain(reference.split(is_separator)) {
        match part {
            "" | "." => {}
            ".." if parts.last().is_some_and(|last| *last != "..") => drop(parts.pop()),
            _ => parts.push(part),
        }
    }
    format!("{}{}", if is_rooted { "/" } else { "" }, parts.join("/"))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn dots_are_worked_out() {
        assert_eq!(join(folder("a/b/page.crox"), "./../c/./d.crox"), "a/c/d.crox");
        assert_eq!(join("a", "../../x"), "../x");
        assert_eq!(join("a", "/x"), "/x");
    }
}
