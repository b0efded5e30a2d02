//! The physical size of a pixel. CSS has 96 to the inch, but some authoring tools use another scale.

use usvg::roxmltree::Document;

use super::css::{CSS_DPI, StatedSize};
use crate::error::Warning;
use crate::input::tags::INKSCAPE;
use crate::scene::Page;

const ILLUSTRATOR_DPI: f64 = 72.0;
/// Inkscape adopted CSS's scale in 0.92.
const OLD_INKSCAPE_DPI: f64 = 90.0;
const FIRST_INKSCAPE_AT_CSS_DPI: u32 = 92;

/// An authoring tool whose pixels are not CSS pixels.
#[derive(Clone, Copy)]
pub(super) struct AuthoringTool {
    name: &'static str,
    dpi: f64,
}

impl AuthoringTool {
    /// Recognises the tool that wrote a file, unless the file's size does not depend on the dpi.
    pub fn of(document: &Document, size: &StatedSize) -> Option<Self> {
        if !size.depends_on_dpi() {
            return None;
        }
        let root = document.root_element();
        let mut comments = document.root().children().chain(root.children()).filter(|node| node.is_comment());
        let is_illustrator = comments.any(|comment| comment.text().is_some_and(|text| text.contains("Adobe Illustrator")))
            || root.namespaces().any(|namespace| namespace.uri().contains("AdobeIllustrator"))
            // Export As does not name Illustrator, but labels the root's layer with this attribute.
            || root.has_attribute("data-name");
        if is_illustrator {
            return Some(Self { name: "Illustrator", dpi: ILLUSTRATOR_DPI });
        }
        let minor = root.attribute((INKSCAPE, "version"))?.strip_prefix("0.")?;
        let minor: u32 = minor.split(|c: char| !c.is_ascii_digit()).next()?.parse().ok()?;
        (minor < FIRST_INKSCAPE_AT_CSS_DPI)
            .then_some(Self { name: "Inkscape before 0.92", dpi: OLD_INKSCAPE_DPI })
    }

    /// The warning that suggests an `--input-dpi`. `page` is the file's page at 96 dpi.
    pub fn dpi_warning(self, page: Page, size: &StatedSize) -> Warning {
        let Self { name, dpi } = self;
        let scale = CSS_DPI / dpi;
        let outcome = if size.is_physical() {
            format!("draws it {:.0}% larger", (scale - 1.0) * 100.0)
        } else {
            let Page { width_mm, height_mm } = page;
            let [new_width, new_height] = [width_mm * scale, height_mm * scale];
            format!("makes it {new_width:.0} × {new_height:.0} mm, not {width_mm:.0} × {height_mm:.0}")
        };
        Warning::new(format!(
            "this file is in pixels and comes from {name}, so it probably wants --input-dpi {dpi}, which {outcome}"
        ))
    }
}
