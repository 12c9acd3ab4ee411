//! Appends to a `String` faster than its own methods can. All of xtc's unsafe code is here.
//!
//! `String` has no safe way to write past its end and then keep only a part of what was written,
//! which is what lets a number or a short string be copied in one move of a fixed size.
#![allow(unsafe_code)]

use std::mem::MaybeUninit;

use crate::html::is_markup;

/// The bytes that one vector instruction looks at.
const CHUNK: usize = 16;

/// Room for some bytes after the end of a `String`.
struct Room<'b> {
    /// It has at least `size` bytes of spare capacity.
    bytes: &'b mut Vec<u8>,
    /// Where `bytes` ends. Read again after a write, it would have to come from memory.
    start: usize,
    size: usize,
}

impl<'b> Room<'b> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn new(buffer: &'b mut String, size: usize) -> Self {
        // Each is the length of something in memory, so their sum cannot overflow.
        if buffer.len() + size > buffer.capacity() {
            grow(buffer, size);
        }
        // SAFETY: only `keep` changes the string's contents, and its caller vouches for them.
        let bytes = unsafe { buffer.as_mut_vec() };
        Self { start: bytes.len(), bytes, size }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn spare(&mut self) -> &mut [MaybeUninit<u8>] {
        // SAFETY: `new` saw to it that there is this much.
        unsafe { self.bytes.spare_capacity_mut().get_unchecked_mut(..self.size) }
    }

    /// Makes the first `count` bytes part of the string.
    ///
    /// # Safety
    ///
    /// So many must have been written, and be valid UTF-8.
    #[cfg_attr(not(debug_assertions), inline(always))]
    unsafe fn keep(self, count: usize) {
        debug_assert!(count <= self.size);
        // SAFETY: the caller's promise.
        unsafe { self.bytes.set_len(self.start + count) }
    }
}

#[cold]
#[inline(never)]
fn grow(buffer: &mut String, size: usize) {
    buffer.reserve(size);
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn copy(room: &mut [MaybeUninit<u8>], bytes: &[u8]) {
    let room = &mut room[..bytes.len()];
    // SAFETY: both have this length, and a mutable borrow overlaps no other.
    unsafe { bytes.as_ptr().copy_to_nonoverlapping(room.as_mut_ptr().cast(), bytes.len()) }
}

/// `String::push_str`, but the length stays in a register from one call to the next.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn push_str(buffer: &mut String, text: &str) {
    let mut room = Room::new(buffer, text.len());
    copy(room.spare(), text.as_bytes());
    // SAFETY: the whole of a `str` is written and kept.
    unsafe { room.keep(text.len()) }
}

/// Appends the lowest `length` bytes of `word`, lowest first, each without its top bit.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn push_ascii(buffer: &mut String, word: u64, length: usize) {
    let bytes = (word & u64::from_le_bytes([0x7F; 8])).to_le_bytes();
    let mut room = Room::new(buffer, bytes.len());
    copy(room.spare(), &bytes);
    // SAFETY: no more is kept than is written, and all of it is ASCII.
    unsafe { room.keep(length.min(bytes.len())) }
}

/// Appends what comes before the first of `& < > " '` in `text`, and gives its length.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn push_until_markup(buffer: &mut String, text: &str) -> usize {
    let bytes = text.as_bytes();
    let mut room = Room::new(buffer, bytes.len());
    let clean = match bytes.len() {
        CHUNK.. => copy_long(room.spare(), bytes),
        8.. => copy_short::<8>(room.spare(), bytes),
        4.. => copy_short::<4>(room.spare(), bytes),
        2.. => copy_short::<2>(room.spare(), bytes),
        1 => copy_short::<1>(room.spare(), bytes),
        0 => 0,
    };
    // SAFETY: what is kept was copied from the start of `text`, and ends where `text` does or
    // before an ASCII character.
    unsafe { room.keep(clean) };
    clean
}

/// Copies `HALF` to `2 * HALF` bytes as two halves that may overlap. Gives the place of the first
/// markup, or else the length.
#[cfg_attr(not(debug_assertions), inline(always))]
fn copy_short<const HALF: usize>(room: &mut [MaybeUninit<u8>], bytes: &[u8]) -> usize {
    let second_start = bytes.len() - HALF;
    let mut copy_half = |start: usize| {
        let mut word = [0; 8];
        word[..HALF].copy_from_slice(&bytes[start..][..HALF]);
        copy(&mut room[start..], &word[..HALF]);
        u128::from(u64::from_le_bytes(word))
    };
    match markup_bits((copy_half(0) | copy_half(second_start) << 64).to_le_bytes()) {
        0 => bytes.len(),
        bits => first_place((bits & 0xFF) | (bits >> 8) << second_start),
    }
}

/// The same for a chunk or more. The last chunk may overlap the one before it.
#[cfg_attr(not(debug_assertions), inline(always))]
fn copy_long(room: &mut [MaybeUninit<u8>], bytes: &[u8]) -> usize {
    let last_start = bytes.len() - CHUNK;
    let mut copy_chunk = |start: usize| {
        let mut chunk = [0; CHUNK];
        chunk.copy_from_slice(&bytes[start..][..CHUNK]);
        copy(&mut room[start..], &chunk);
        let bits = markup_bits(chunk);
        (bits != 0).then(|| start + first_place(bits))
    };
    let mut start = 0;
    while start < last_start {
        if let Some(place) = copy_chunk(start) {
            return place;
        }
        start += CHUNK;
    }
    copy_chunk(last_start).unwrap_or(bytes.len())
}

/// Being cold, this stays behind a branch, and the next write need not wait for the scan.
#[cold]
fn first_place(bits: u32) -> usize {
    bits.trailing_zeros() as usize
}

/// A bit for each byte that is markup, the first byte's lowest.
#[inline]
fn markup_bits(chunk: [u8; CHUNK]) -> u32 {
    #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
    // SAFETY: the target has SSE2, and the load, which need not be aligned, reads only `chunk`.
    unsafe {
        use std::arch::x86_64::*;

        let bytes = _mm_loadu_si128(chunk.as_ptr().cast());
        let matching = |ignored_bit: i8, byte: u8| {
            let bytes = _mm_or_si128(bytes, _mm_set1_epi8(ignored_bit));
            _mm_cmpeq_epi8(bytes, _mm_set1_epi8(byte as i8))
        };
        // `&` and `'` differ in one bit, and so do `<` and `>`.
        let pairs = _mm_or_si128(matching(1, b'\''), matching(2, b'>'));
        _mm_movemask_epi8(_mm_or_si128(pairs, matching(0, b'"'))) as u32
    }
    #[cfg(not(all(target_arch = "x86_64", target_feature = "sse2")))]
    portable_markup_bits(chunk)
}

#[cfg_attr(all(target_arch = "x86_64", target_feature = "sse2"), allow(dead_code))]
#[inline]
fn portable_markup_bits(chunk: [u8; CHUNK]) -> u32 {
    // The compiler makes vector instructions of this first test, which settles most chunks.
    if !chunk.iter().fold(false, |found, byte| found | is_markup(*byte)) {
        return 0;
    }
    chunk.iter().rfold(0, |bits, byte| bits << 1 | u32::from(is_markup(*byte)))
}

#[cfg(test)]
mod tests {
    use super::*;

    const MARKUP: [char; 5] = ['&', '<', '>', '"', '\''];

    /// Buffers that hold "é" and have too little room for `size` more bytes, just enough, and more.
    fn buffers(size: usize) -> [String; 4] {
        [0, size.saturating_sub(1), size, size + 40].map(|room| {
            let mut buffer = String::with_capacity("é".len() + room);
            buffer.push('é');
            buffer
        })
    }

    #[test]
    fn each_byte_in_each_place_has_its_bit() {
        for place in 0..CHUNK {
            for byte in 0..=u8::MAX {
                let mut chunk = [b'a'; CHUNK];
                chunk[place] = byte;
                let expected = u32::from(MARKUP.contains(&char::from(byte))) << place;
                assert_eq!((markup_bits(chunk), portable_markup_bits(chunk)), (expected, expected));
            }
        }
    }

    #[test]
    fn text_is_appended_whole_or_up_to_its_first_markup() {
        for filler in ["abcdefg", "aé中😀"] {
            let filled = |count| filler.chars().cycle().take(count).collect::<String>();
            for (before, after) in (0..50).flat_map(|before| (0..20).map(move |n| (before, n))) {
                for (middle, end) in [("", ""), ("&", ""), ("<", "'"), ("\"", ">"), ("", "'")] {
                    let text = [&filled(before), middle, &filled(after), end].concat();
                    let clean = text.find(MARKUP).unwrap_or(text.len());
                    for mut buffer in buffers(text.len()) {
                        assert_eq!(push_until_markup(&mut buffer, &text), clean, "{text}");
                        assert_eq!(buffer, format!("é{}", &text[..clean]));
                    }
                    for mut buffer in buffers(text.len()) {
                        push_str(&mut buffer, &text);
                        assert_eq!(buffer, format!("é{text}"));
                    }
                }
            }
        }
    }

    #[test]
    fn a_word_gives_only_ascii_and_no_more_than_it_holds() {
        for length in 0..12 {
            for mut buffer in buffers(8) {
                push_ascii(&mut buffer, u64::from_le_bytes(*b"abc\xE4efg\xE8"), length);
                assert_eq!(buffer, format!("é{}", &"abcdefgh"[..length.min(8)]));
            }
        }
    }
}
