//! Decodes the images embedded in an SVG. Linked images are never opened.

use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Arc, Mutex, PoisonError};

use rustc_hash::FxHashMap;
use usvg::{ImageHrefResolver, ImageKind};

use crate::photo::{self, SizeLimit};

#[derive(Default)]
pub(super) struct ImageCache {
    /// The decoded form of each file, since every `use` of an image asks for it again.
    decoded: Mutex<FxHashMap<Arc<Vec<u8>>, Option<ImageKind>>>,
    dropped: AtomicUsize,
}

impl ImageCache {
    /// Gives usvg each image as an upright PNG of bounded size, or without `keeps_images` drops them all.
    pub fn resolver(&self, keeps_images: bool) -> ImageHrefResolver<'_> {
        ImageHrefResolver {
            resolve_data: Box::new(move |_, file, _, _| {
                self.count_if_dropped(keeps_images.then(|| self.decoded(file)).flatten())
            }),
            resolve_string: Box::new(|_, _, _| self.count_if_dropped(None)),
        }
    }

    /// How many images were left out.
    pub fn dropped(&self) -> usize {
        self.dropped.load(Ordering::Relaxed)
    }

    fn count_if_dropped(&self, image: Option<ImageKind>) -> Option<ImageKind> {
        self.dropped.fetch_add(image.is_none().into(), Ordering::Relaxed);
        image
    }

    fn decoded(&self, file: Arc<Vec<u8>>) -> Option<ImageKind> {
        let decode = |file: &Arc<Vec<u8>>| {
            let pixels = photo::decode(file, |size| SizeLimit::LARGEST.fit(size)).ok()?;
            Some(ImageKind::PNG(Arc::new(photo::minimal_png(&pixels).ok()?)))
        };
        let mut cache = self.decoded.lock().unwrap_or_else(PoisonError::into_inner);
        cache.entry(file).or_insert_with_key(decode).clone()
    }
}

/// Whether a PNG from the resolver is fully opaque. Such a file has an alpha channel only if it needs one.
pub(super) fn is_opaque(file: &[u8]) -> bool {
    let mut decoder = png::Decoder::new(std::io::Cursor::new(file));
    let header = decoder.read_header_info();
    header.is_ok_and(|header| matches!(header.color_type, png::ColorType::Grayscale | png::ColorType::Rgb))
}
