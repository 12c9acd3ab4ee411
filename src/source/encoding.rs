//! Turning a file's bytes into text.

use std::borrow::Cow;
use std::str::FromStr;

use encoding_rs::DecoderResult;

/// The encoding of files that have no byte-order mark. The default is UTF-8.
///
/// It is parsed from any label that browsers know, such as `gbk`, `shift_jis` or `latin1`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Encoding(&'static encoding_rs::Encoding);

impl Default for Encoding {
    fn default() -> Self {
        Self(encoding_rs::UTF_8)
    }
}

impl FromStr for Encoding {
    type Err = String;

    fn from_str(label: &str) -> Result<Self, String> {
        // Windows and Python have their own spellings.
        let spellings = [label.to_owned(), label.replace(['-', '_'], ""), label.replace('_', "-")];
        let code_page = match label.to_ascii_lowercase().as_str() {
            "cp932" => Some(encoding_rs::SHIFT_JIS),
            "cp936" => Some(encoding_rs::GBK),
            "cp949" => Some(encoding_rs::EUC_KR),
            "cp950" => Some(encoding_rs::BIG5),
            _ => None,
        };
        let known = spellings
            .iter()
            .find_map(|label| encoding_rs::Encoding::for_label_no_replacement(label.as_bytes()));
        known.or(code_page).map(Self).ok_or_else(|| {
            format!("unknown encoding `{label}`; try one like utf-8, utf-16le, gbk, big5, shift_jis or windows-1252")
        })
    }
}

/// Bytes that are not text in the encoding they were read with.
pub(crate) struct Undecodable {
    /// The text, with U+FFFD for what could not be decoded.
    pub lossy: String,
    /// Where the first fault is in `lossy`.
    pub offset: usize,
    pub message: String,
    pub hint: &'static str,
}

impl Encoding {
    /// Decodes `bytes`. A byte-order mark overrides this encoding, and is dropped.
    pub(crate) fn decode(self, bytes: &[u8]) -> Result<Cow<'_, str>, Undecodable> {
        let (encoding, mark) = encoding_rs::Encoding::for_bom(bytes).unwrap_or((self.0, 0));
        let bytes = &bytes[mark..];
        let (text, had_errors) = encoding.decode_without_bom_handling(bytes);
        if looks_like_wide_text(&text) {
            return Err(Undecodable {
                lossy: text.replace('\0', ""),
                offset: 0,
                message: format!(
                    "this file is full of zero bytes, so it is not {}",
                    encoding.name()
                ),
                hint: "if it is UTF-16, pass `--encoding utf-16le` or `--encoding utf-16be`; otherwise save it as UTF-8",
            });
        }
        if !had_errors {
            return Ok(text);
        }
        let mut valid = String::with_capacity(text.len() + 4);
        let mut decoder = encoding.new_decoder_without_bom_handling();
        let (result, _) = decoder.decode_to_string_without_replacement(bytes, &mut valid, true);
        Err(Undecodable {
            offset: if matches!(result, DecoderResult::Malformed(..)) { valid.len() } else { 0 },
            lossy: text.into_owned(),
            message: format!("this file is not valid {}", encoding.name()),
            hint: "name its encoding, as in `--encoding gbk`, or save it as UTF-8",
        })
    }
}

/// UTF-16 with no mark is often valid UTF-8, in which every other character is NUL.
fn looks_like_wide_text(text: &str) -> bool {
    let start = &text.as_bytes()[..text.len().min(1024)];
    let zeros = start.iter().filter(|byte| **byte == 0).count();
    zeros >= 4 && zeros * 3 >= start.len()
}
