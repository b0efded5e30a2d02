//! Iterates over the chunks of PNG and GIF files without decoding pixels. Truncation ends the iteration.

/// The type and data of each chunk of a PNG file.
pub(crate) fn png_chunks(file: &[u8]) -> impl Iterator<Item = ([u8; 4], &[u8])> {
    let mut rest = file.get(8..).unwrap_or_default();
    std::iter::from_fn(move || {
        let (length, tail) = rest.split_first_chunk()?;
        let (kind, tail) = tail.split_first_chunk()?;
        let (data, tail) = tail.split_at_checked(u32::from_be_bytes(*length) as usize)?;
        rest = tail.get(4..)?;
        Some((*kind, data))
    })
}

/// The data of each extension that comes before the first image of a GIF file.
pub(crate) fn gif_extensions(file: &[u8]) -> impl Iterator<Item = Vec<u8>> {
    // The flags say whether a global colour table follows the header, and how large it is.
    let table = file.get(10).filter(|&flags| flags & 0x80 != 0).map_or(0, |flags| 6 << (flags & 7));
    let mut rest = file.get(13 + table..).unwrap_or_default();
    std::iter::from_fn(move || {
        rest = rest.strip_prefix(b"!")?.get(1..)?;
        let mut data = Vec::new();
        loop {
            let (&length, tail) = rest.split_first()?;
            let (block, tail) = tail.split_at_checked(length.into())?;
            rest = tail;
            if length == 0 {
                return Some(data);
            }
            data.extend(block);
        }
    })
}
