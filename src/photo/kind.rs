//! Identifies image files by their content, and detects truncated ones, without decoding a pixel.

use image::ImageFormat;

use crate::error::{Error, Result};
use crate::input::chunks::png_chunks;

const RAW: &str = "a camera's RAW file";
/// The magic numbers of formats that are recognised but not read.
const OTHERS: [(&[u8], &str); 12] = [
    (b"FUJIFILMCCD-RAW", RAW),
    (b"IIRO", RAW),
    (b"IIRS", RAW),
    (b"MMOR", RAW),
    (b"IIU\0", RAW),
    (b"FOVb", RAW),
    (b"II*\0", "a TIFF or a camera's RAW file (CR2, NEF, ARW or DNG)"),
    (b"MM\0*", "a TIFF or a camera's RAW file (CR2, NEF, ARW or DNG)"),
    (b"GIF8", "a GIF"),
    (b"8BPS", "a Photoshop file"),
    (b"\xff\x0a", "a JPEG XL file"),
    (b"\0\0\0\x0cJXL ", "a JPEG XL file"),
];

/// The bytes of JPEG's markers.
const MARKER: u8 = 0xff;
const END_OF_IMAGE: u8 = 0xd9;

fn readable(file: &[u8]) -> Option<ImageFormat> {
    let formats = [ImageFormat::Jpeg, ImageFormat::Png, ImageFormat::WebP];
    image::guess_format(file).ok().filter(|format| formats.contains(format))
}

fn name_of_unreadable(file: &[u8]) -> Option<&'static str> {
    match (file.get(4..8), file.get(8..12)) {
        (Some(b"ftyp"), Some(b"crx ")) => Some(RAW),
        (Some(b"ftyp"), Some(b"avif" | b"avis")) => Some("an AVIF file"),
        (Some(b"ftyp"), Some([b'h', b'e', ..] | b"mif1" | b"msf1")) => {
            Some("a HEIC file, as an iPhone takes")
        }
        _ if file.starts_with(b"BM") && file.get(6..10) == Some(&[0; 4]) => Some("a BMP"),
        _ => OTHERS.iter().find(|(start, _)| file.starts_with(start)).map(|&(_, name)| name),
    }
}

/// Whether the file is a raster image, in a readable format or not.
pub(crate) fn is_image(file: &[u8]) -> bool {
    readable(file).is_some() || name_of_unreadable(file).is_some()
}

/// The file's format, or an error if it is unreadable or truncated.
pub(super) fn format(file: &[u8]) -> Result<ImageFormat> {
    let Some(format) = readable(file) else {
        return Err(Error::input(match name_of_unreadable(file) {
            Some(name) => format!(
                "this is {name}, which cannot be read; export it from your photo program as JPEG or PNG"
            ),
            None if file.is_empty() => "this file is empty".into(),
            None => "this is not a JPEG, PNG or WebP image; to plot an SVG, use `inkgrove optimize`".into(),
        }));
    };
    let is_whole = match format {
        ImageFormat::Jpeg => jpeg_ends(file),
        ImageFormat::Png => png_chunks(file).any(|(kind, _)| &kind == b"IEND"),
        _ => riff_ends(file),
    };
    if is_whole {
        Ok(format)
    } else {
        Err(Error::input("this image is cut off before its end; copy or download it again"))
    }
}

/// Whether a JPEG has its end marker. The decoder would silently fill a missing part with grey.
fn jpeg_ends(file: &[u8]) -> bool {
    let mut rest = file;
    while let Some(start) = rest.iter().position(|&byte| byte == MARKER) {
        rest = &rest[start + 1..];
        match *rest {
            [END_OF_IMAGE, ..] => return true,
            // Skipping these segments by their length passes over any thumbnail's own end marker.
            [0xc0..=0xcf | 0xda..=0xfe, high, low, ..] => {
                rest = rest.get(1 + usize::from(u16::from_be_bytes([high, low]))..).unwrap_or_default();
            }
            _ => {}
        }
    }
    false
}

fn riff_ends(file: &[u8]) -> bool {
    let stated = file.get(4..).and_then(<[u8]>::split_first_chunk);
    stated.is_some_and(|(length, rest)| u32::from_le_bytes(*length) as usize <= rest.len())
}
