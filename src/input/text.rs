//! Decompression and character decoding for every text input.

use std::borrow::Cow;
use std::io::Read;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};
use flate2::read::MultiGzDecoder;

use crate::error::Result;
use crate::limits::{FILE_BYTES, Limit};

pub(super) const GZIP_MAGIC: [u8; 2] = [0x1f, 0x8b];

/// Reads to the end, and fails if there are more bytes than `limit`.
pub(crate) fn read_limited(reader: impl Read, limit: Limit) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    reader.take(limit.most + 1).read_to_end(&mut bytes)?;
    limit.check(bytes.len() as u64, "use a smaller one")?;
    Ok(bytes)
}

/// Decompresses gzipped bytes, and borrows any others unchanged.
pub(crate) fn decompress(bytes: &[u8]) -> Result<Cow<'_, [u8]>> {
    if !bytes.starts_with(&GZIP_MAGIC) {
        return Ok(bytes.into());
    }
    let inflated = read_limited(MultiGzDecoder::new(bytes), FILE_BYTES);
    inflated.map(Cow::Owned).map_err(|error| error.with_action("the compressed file is damaged"))
}

/// Decodes by the byte-order mark, the zero bytes of UTF-16, or an XML declaration; failing those as
/// UTF-8 if it is valid, and else as Windows-1252. Every line ending becomes `\n`.
pub(crate) fn decode(bytes: &[u8]) -> String {
    let encoding = match bytes {
        [0, 1..=255, ..] => UTF_16BE,
        [1..=255, 0, ..] => UTF_16LE,
        // Editors re-save as UTF-8 without updating the declaration, and legacy text is almost never valid
        // UTF-8 by chance.
        _ if std::str::from_utf8(bytes).is_ok() => UTF_8,
        _ => declared_encoding(bytes).unwrap_or(WINDOWS_1252),
    };
    let (text, ..) = encoding.decode(bytes);
    // DOS editors end a file with Ctrl-Z.
    let text = text.trim_start_matches('\u{feff}').trim_end_matches(['\u{1a}', '\0']);
    if text.contains('\r') { text.replace("\r\n", "\n").replace('\r', "\n") } else { text.to_owned() }
}

/// The legacy encoding that an XML declaration names.
fn declared_encoding(bytes: &[u8]) -> Option<&'static Encoding> {
    let head = String::from_utf8_lossy(&bytes[..bytes.len().min(200)]);
    let declaration = head.trim_start().strip_prefix("<?xml")?.split("?>").next()?;
    let label = declaration.split_once("encoding")?.1.split(['"', '\'']).nth(1)?;
    Encoding::for_label_no_replacement(label.as_bytes())
        .filter(|found| ![UTF_8, UTF_16LE, UTF_16BE].contains(found))
}

#[cfg(test)]
mod tests {
    use super::decode;

    #[test]
    fn every_encoding_and_line_ending_reads_the_same() {
        let little: Vec<u8> = "Grün\r\nB".encode_utf16().flat_map(u16::to_le_bytes).collect();
        let big: Vec<u8> = "\u{feff}Grün\nB".encode_utf16().flat_map(u16::to_be_bytes).collect();
        for bytes in [b"\xef\xbb\xbfGr\xc3\xbcn\nB", &b"Gr\xfcn\rB\x1a"[..], &little, &big] {
            assert_eq!(decode(bytes), "Grün\nB");
        }
    }

    #[test]
    fn a_declared_code_page_is_honoured() {
        assert!(decode(b"<?xml version='1.0' encoding='windows-1251'?>\xc4\xe0").ends_with("Да"));
    }
}
