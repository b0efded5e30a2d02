//! Decodes the images embedded in an SVG. Linked images are never opened.

use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Arc, Mutex, PoisonError};

use rustc_hash::FxHashMap;
use usvg::{ImageHrefResolver, ImageKind};

use crate::photo::{self, Size};

#[derive(Default)]
pub(super) struct Images {
    /// The decoded form of each file, since every `use` of an image asks for it again.
    read: Mutex<FxHashMap<Arc<Vec<u8>>, Option<ImageKind>>>,
    unread: AtomicUsize,
}

impl Images {
    /// A resolver that gives usvg each image as an upright PNG of bounded size. Without `keeps_images`, it
    /// drops them all.
    pub fn resolver(&self, are_wanted: bool) -> ImageHrefResolver<'_> {
        ImageHrefResolver {
            resolve_data: Box::new(move |_, file, _, _| {
                self.counted(are_wanted.then(|| self.read(file)).flatten())
            }),
            resolve_string: Box::new(|_, _, _| self.counted(None)),
        }
    }

    /// How many images were left out.
    pub fn unread(&self) -> usize {
        self.unread.load(Ordering::Relaxed)
    }

    fn counted(&self, image: Option<ImageKind>) -> Option<ImageKind> {
        self.unread.fetch_add(image.is_none().into(), Ordering::Relaxed);
        image
    }

    fn read(&self, file: Arc<Vec<u8>>) -> Option<ImageKind> {
        let decode = |file: &Arc<Vec<u8>>| {
            let pixels = photo::decode(file, |own| Size::LARGEST.fit(own)).ok()?;
            Some(ImageKind::PNG(Arc::new(photo::bare_png(&pixels).ok()?)))
        };
        self.read
            .lock()
            .unwrap_or_else(PoisonError::into_inner)
            .entry(file)
            .or_insert_with_key(decode)
            .clone()
    }
}

/// Whether a PNG from the resolver is fully opaque. Such a file has an alpha channel only if it needs one.
pub(super) fn is_opaque(file: &[u8]) -> bool {
    let mut decoder = png::Decoder::new(std::io::Cursor::new(file));
    decoder
        .read_header_info()
        .is_ok_and(|header| matches!(header.color_type, png::ColorType::Grayscale | png::ColorType::Rgb))
}
