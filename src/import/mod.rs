//! Imports any SVG as a scene: what a browser shows, at the size that the file states, with a warning for
//! whatever a pen cannot reproduce.
//!
//! `parse` builds usvg's tree, after `css` has resolved the styles and `lettering` has set the text. `walk`
//! turns the tree into marks, and `rasterize` paints the fills that will be shaded from an image.

mod audit;
mod clip_region;
mod css;
mod dash;
mod dpi;
mod expansion;
mod flatten;
pub(crate) mod guard;
mod images;
mod layers;
mod lettering;
mod losses;
mod options;
#[cfg(feature = "cli")]
mod outline_text;
mod parse;
mod path_data;
mod pens;
mod rasterize;
mod silhouette;
mod transform;
mod walk;

use kurbo::Affine;

pub use self::layers::Layers;
pub(crate) use self::options::{ImportOptions, SvgText};
use self::parse::ParsedSvg;
pub(crate) use self::silhouette::silhouette;
use self::walk::WalkParams;
use crate::error::{Error, Result, Warning};
use crate::geometry::{Point, Rect, ScaleOffset, Vector};
use crate::input::xml;
use crate::scene::{Page, Scene};

const UNUSED_DPI: &str = "--input-dpi has no effect, since this file states its size in real units";

impl Scene {
    /// Reads an SVG or SVGZ file in any encoding. It never opens another file.
    ///
    /// The warnings count whatever the scene does not show as a browser would, such as text.
    pub fn from_svg(bytes: &[u8], layers: Layers) -> Result<(Self, Vec<Warning>)> {
        read(decode(bytes)?, ImportOptions { layers, ..ImportOptions::default() }, None)
    }
}

/// Imports an SVG. With `fit`, its visible content is scaled into the given area of the given page.
pub(crate) fn read(
    svg: String,
    options: ImportOptions,
    fit: Option<(Page, Rect)>,
) -> Result<(Scene, Vec<Warning>)> {
    let source = ParsedSvg::new(svg, &options)?;
    let params = |placement: ScaleOffset, sole_fill: Option<usize>| {
        let transform = transform::from_placement(placement) * Affine::scale(source.mm_per_px);
        let page = source.page.map(|page| placement.rect(page));
        WalkParams { transform, page, sole_fill, notes_only: false }
    };
    let walk = |placement, sole_fill| walk::walk(&source, &options, params(placement, sole_fill));
    let identity = ScaleOffset { scale: 1.0, shift: Vector::default() };
    let mut drawing = walk(identity, None)?;
    if drawing.sole_fill.is_some() {
        drawing = walk(identity, drawing.sole_fill)?;
    }
    let content = content_bounds(&drawing.scene);
    let file_page = match source.page {
        Some(page) if options.keep_off_page => page.union(content),
        Some(page) => page,
        // A file that states no size gets a page that holds its content and the first square millimetre.
        None => content.with(Point::default()).with(Point::new(1.0, 1.0)),
    };
    let placement = match fit {
        Some((_, area)) => content.intersection(file_page).fit_into(area),
        None => ScaleOffset { scale: 1.0, shift: Point::default() - file_page.min },
    };
    let page = match fit {
        Some((page, _)) => page,
        // Single precision turns 210 mm into 209.99999.
        None if source.page == Some(file_page) => page_in_microns(file_page, f64::round)?,
        None => page_in_microns(file_page, f64::ceil)?,
    };
    if placement != identity {
        // Curves are flattened again, at their final size.
        drawing = walk(placement, drawing.sole_fill)?;
    }
    drawing.scene.page = page;
    drawing.scene.window = fit.is_some().then(|| placement.rect(file_page));
    // The `%` layers make a scene of their own.
    if source.grouping.has_notes() {
        let params = WalkParams { notes_only: true, ..params(placement, None) };
        let notes =
            walk::walk(&source, &ImportOptions { is_shaded: false, ..options.clone() }, params)?.scene;
        let notes = Scene { page, window: drawing.scene.window, ..notes };
        drawing.scene.notes = (!notes.marks.is_empty()).then(|| notes.into());
    }
    drawing.scene.image = rasterize::paint(&drawing.scene, &drawing.fill_paints, &options)?;
    drawing.losses.merge(&source.losses);

    let mut warnings = drawing.losses.warnings();
    warnings.extend_from_slice(&source.warnings);
    let keeps_its_size = fit.is_none() && !options.is_resized;
    if keeps_its_size && let Some(tool) = source.tool {
        warnings.push(tool.dpi_warning(page, &source.size));
    }
    if options.input_dpi.is_some() && !source.size.depends_on_dpi() {
        warnings.push(Warning::new(UNUSED_DPI));
    }
    Ok((drawing.scene, warnings))
}

/// The bounding box of all marks but backgrounds and erasers.
fn content_bounds(scene: &Scene) -> Rect {
    Rect::around(scene.marks.iter().filter(|mark| mark.is_content()).flat_map(|mark| mark.shape.points()))
}

/// A page the size of `rect`, with each side rounded to whole micrometres by `round`.
fn page_in_microns(rect: Rect, round: fn(f64) -> f64) -> Result<Page> {
    Page::new(round(rect.width() * 1e3) / 1e3, round(rect.height() * 1e3) / 1e3)
}

/// The text of an SVG or SVGZ file, in any encoding.
pub(crate) fn decode(bytes: &[u8]) -> Result<String> {
    if crate::photo::is_image(bytes) {
        return Err(Error::input(
            "this is a picture in pixels, and not an SVG; to draw it, use `inkgrove photo`",
        ));
    }
    xml::text(bytes)
}
