//! Anyone's SVG as a scene: what a browser shows, at the size that the file states, with a warning for
//! whatever a pen cannot follow.

mod audit;
mod clip_path;
mod css;
mod dash;
mod dpi;
mod expansion;
mod flatten;
pub(crate) mod guard;
mod images;
#[cfg(feature = "cli")]
mod installed;
mod layers;
mod lettering;
mod losses;
mod options;
mod painting;
mod path_data;
mod pens;
mod silhouette;
mod source;
#[cfg(feature = "cli")]
mod text_paths;
mod transform;
mod walk;
mod window;

use kurbo::Affine;

pub use self::layers::Layers;
pub(crate) use self::options::{Reading, SvgText};
pub(crate) use self::silhouette::silhouette;
use self::source::Source;
use self::walk::Route;
use crate::error::{Error, Result, Warning};
use crate::geometry::{Placement, Point, Rect, Vector};
use crate::input::xml;
use crate::scene::{Page, Scene};

const IDLE_DPI: &str = "--input-dpi has no effect, since this file states its size in real units";

impl Scene {
    /// Reads an SVG or SVGZ file in any encoding. It never opens another file.
    ///
    /// The warnings count whatever the scene does not show as a browser would, such as text.
    pub fn from_svg(bytes: &[u8], layers: Layers) -> Result<(Self, Vec<Warning>)> {
        read(bytes, Reading { layers, ..Reading::default() }, None)
    }
}

/// With `fit`, what shows on the file's own page is scaled into that area of that page.
pub(crate) fn read(
    bytes: &[u8],
    reading: Reading,
    fit: Option<(Page, Rect)>,
) -> Result<(Scene, Vec<Warning>)> {
    if crate::photo::is_image(bytes) {
        return Err(Error::input(
            "this is a picture in pixels, and not an SVG; to draw it, use `inkgrove photo`",
        ));
    }
    let source = Source::new(xml::text(bytes)?, &reading)?;
    let route = |placement: Placement, lone_fill: Option<usize>| {
        let transform = transform::of_placement(placement) * Affine::scale(source.mm_per_px);
        let page = source.page.map(|page| placement.rect(page));
        Route { transform, page, lone_fill, wants_notes: false }
    };
    let walk = |placement, lone_fill| walk::walk(&source, &reading, route(placement, lone_fill));
    let in_place = Placement { scale: 1.0, shift: Vector::default() };
    let mut drawing = walk(in_place, None)?;
    if drawing.lone_fill.is_some() {
        drawing = walk(in_place, drawing.lone_fill)?;
    }
    let content = content_bounds(&drawing.scene);
    let own_page = match source.page {
        Some(page) if reading.keep_off_page => page.union(content),
        Some(page) => page,
        // A file that states no size gets a page that holds its content and the first square millimetre.
        None => content.with(Point::default()).with(Point::new(1.0, 1.0)),
    };
    let placement = match fit {
        Some((_, area)) => content.intersection(own_page).fit_into(area),
        None => Placement { scale: 1.0, shift: Point::default() - own_page.min },
    };
    let page = match fit {
        Some((page, _)) => page,
        // Single precision turns 210 mm into 209.99999.
        None if source.page == Some(own_page) => page_in_microns(own_page, f64::round)?,
        None => page_in_microns(own_page, f64::ceil)?,
    };
    if placement != in_place {
        // Curves are flattened again, at their final size.
        drawing = walk(placement, drawing.lone_fill)?;
    }
    drawing.scene.page = page;
    drawing.scene.window = fit.is_some().then(|| placement.rect(own_page));
    if source.grouping.has_notes() {
        let route = Route { wants_notes: true, ..route(placement, None) };
        let notes = walk::walk(&source, &Reading { is_shaded: false, ..reading.clone() }, route)?.scene;
        let notes = Scene { page, window: drawing.scene.window, ..notes };
        drawing.scene.notes = (!notes.marks.is_empty()).then(|| notes.into());
    }
    let paper = reading.paper.unwrap_or(drawing.scene.own_paper());
    drawing.scene.image = painting::paint(&drawing.scene, &drawing.coats, paper, reading.magnification())?;
    drawing.losses.merge(&source.losses);

    let mut warnings = drawing.losses.warnings();
    warnings.extend_from_slice(&source.text_warnings);
    let keeps_its_size = fit.is_none() && !reading.is_resized;
    if keeps_its_size && let Some(maker) = source.maker {
        warnings.push(maker.advice(page, &source.size));
    }
    if reading.input_dpi.is_some() && !source.size.depends_on_dpi() {
        warnings.push(Warning::new(IDLE_DPI));
    }
    Ok((drawing.scene, warnings))
}

/// Of all but its backgrounds and erasers.
fn content_bounds(scene: &Scene) -> Rect {
    Rect::around(scene.marks.iter().filter(|mark| mark.is_content()).flat_map(|mark| mark.shape.points()))
}

/// A page the size of `rect`, with each side taken to a whole number of micrometres by `round`.
fn page_in_microns(rect: Rect, round: fn(f64) -> f64) -> Result<Page> {
    Page::new(round(rect.width() * 1e3) / 1e3, round(rect.height() * 1e3) / 1e3)
}
