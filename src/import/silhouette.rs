//! The area that an SVG's filled shapes cover, for use as a mask.

use super::options::{ImportOptions, SvgText};
use crate::error::{Error, Result};
use crate::geometry::FillRule;
use crate::geometry::boolean::{self, Rings};
use crate::scene::{Mark, Page, Scene, Shape};

/// The union of the fills as non-crossing rings, fitted into a square of `side_mm`. A fill in the paper's
/// colour cuts a hole in the fills under it, as it appears to on screen.
pub(crate) fn silhouette(svg: &[u8], side_mm: f64) -> Result<Rings> {
    if crate::photo::is_image(svg) {
        return Err(Error::input(
            "a mask is an SVG, and this is a picture in pixels; --guide takes one of those",
        ));
    }
    let page = Page { width_mm: side_mm, height_mm: side_mm };
    let svg_text = if cfg!(feature = "cli") { SvgText::Outline } else { SvgText::Skip };
    let options = ImportOptions { svg_text, ..ImportOptions::default() };
    let (scene, _) = super::read(super::decode(svg)?, options, Some((page, page.rect())))?;
    let rings =
        boolean::intersection(&covered(&scene)?, FillRule::NonZero, &[scene.visible().corners().to_vec()])?;
    if rings.is_empty() {
        return Err(Error::input(
            "the mask has no filled shapes; give its shapes a fill, since strokes do not count",
        ));
    }
    Ok(rings)
}

fn covered(scene: &Scene) -> Result<Rings> {
    let is_a_fill = |mark: &&Mark| mark.imported().is_some_and(|own| own.is_a_fill());
    let fills: Vec<&Mark> = scene.marks.iter().filter(is_a_fill).collect();
    let is_blank = |mark: &Mark| mark.imported().is_some_and(|own| own.is_blank(scene.import_paper()));
    // A white logo with no background is meant for a dark one, so its fills count as ink.
    let are_all_blank = fills.iter().all(|mark| is_blank(mark));
    let mut covered = Rings::new();
    for run in fills.chunk_by(|a, b| is_blank(a) == is_blank(b)) {
        let mut shapes = Rings::new();
        for mark in run {
            if let Shape::Cell { rings, rule } = &mark.shape {
                shapes.extend(boolean::normalize(rings, *rule)?);
            }
        }
        covered = if is_blank(run[0]) && !are_all_blank {
            boolean::parts_outside(&covered, &shapes)?.concat()
        } else {
            boolean::normalize(&[covered, shapes].concat(), FillRule::NonZero)?
        };
    }
    Ok(covered)
}
