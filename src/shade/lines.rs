//! Solid lines. A wide line is built from parallel passes, which end one by one as it tapers.

use super::cutter::Cutter;
use super::guide::{CrossSection, SOLID_PITCH, sections};
use super::id_buffer::PatchIdBuffer;
use super::link::NEVER_DROPPED_PENS;
use super::runs::Run;
use super::stipple;
use crate::geometry::{Point, lerp, polyline};
use crate::scene::{ShadingHints, Shape, Width};

/// One more pass is added once this fraction of it would show.
const EXTRA_PASS_SHARE: f64 = 0.45;
/// Passes lie at most this many pens apart, so that no paper shows between them.
const WIDEST_PITCH: f64 = 0.88;
/// A partly hidden pass is dropped if fewer than this many pens of it are left.
const SHORTEST_PENS: f64 = 2.5;
/// The ends of passes are joined across gaps of up to this many pens.
const LINK_PENS: f64 = 1.6;
/// A pass looks for a stroke to continue among this many of the latest.
const STROKES_TRIED: usize = 64;
/// The mitre limit: the most by which a pass's offset is multiplied at a corner.
const MITRE_LIMIT: f64 = 2.0;

/// The strokes of a line that are not hidden by the patches painted over it.
pub(super) fn of_patch(buffer: &PatchIdBuffer, index: usize) -> Vec<Run> {
    let patch = &buffer.patches[index];
    let (Shape::Line { points, width }, Some(pen)) = (patch.shape, patch.pen) else { return Vec::new() };
    if points.is_empty() || f64::from(patch.hints.min_detail) > buffer.detail {
        return Vec::new();
    }
    let pen_mm = buffer.pen_mm(pen);
    let hides = |at: Point| {
        let over = buffer.top(at).filter(|&top| top > index).map(|top| &buffer.patches[top]);
        // Solid lines run into each other, unless one is nearer.
        over.is_some_and(|over| over.flow != patch.flow || over.hints.nearness_mm > patch.hints.nearness_mm)
    };
    if let [dot] = points[..] {
        let dot =
            if width.widest() > pen_mm { stipple::dot(dot, width.widest(), pen_mm) } else { vec![dot; 2] };
        return if hides(points[0]) { Vec::new() } else { vec![Run::standalone(pen, dot)] };
    }
    let cutter =
        Cutter { step_mm: buffer.pixel_mm, shortest_mm: SHORTEST_PENS * pen_mm, ..Cutter::default() };
    let passes = passes(points, width, pen_mm, buffer.detail_of(index));
    let link_mm = if passes.len() > 1 { LINK_PENS * pen_mm } else { 0.0 };
    let in_view = |pass: Vec<Point>| {
        if buffer.area.is_empty() { vec![pass] } else { cutter.keep(&pass, |at| !hides(at)) }
    };
    let pieces = passes.into_iter().flat_map(in_view);
    // Linking drops short strokes, which suits a half-hidden twig, but not a plain or fully visible line.
    let must_stay = patch.hints == ShadingHints::PLAIN || !points.iter().any(|&point| hides(point));
    if !must_stay || link_mm == 0.0 {
        return pieces.map(|points| Run::new(pen, points, link_mm)).collect();
    }
    let is_loop = polyline::is_closed(points);
    let run = |points: Vec<Point>| {
        let is_safe = polyline::length(&points) >= NEVER_DROPPED_PENS * pen_mm;
        // The ends of a loop's passes could only be linked to some other line.
        if is_safe && !is_loop { Run::new(pen, points, link_mm) } else { Run::standalone(pen, points) }
    };
    join_passes(pieces, link_mm).into_iter().map(run).collect()
}

/// Greedily appends each pass to a stroke that ends within `link_mm` of one of its ends. Unlike `link`, it
/// ignores the tone and drops nothing.
fn join_passes(passes: impl Iterator<Item = Vec<Point>>, link_mm: f64) -> Vec<Vec<Point>> {
    let mut strokes: Vec<Vec<Point>> = Vec::new();
    for mut pass in passes {
        let gap_mm = |stroke: &[Point], to: Point| stroke[stroke.len() - 1].distance(to);
        let [start, end] = [pass[0], pass[pass.len() - 1]];
        let is_near = |stroke: &&mut Vec<Point>| gap_mm(stroke, start).min(gap_mm(stroke, end)) <= link_mm;
        match strokes.iter_mut().rev().take(STROKES_TRIED).find(is_near) {
            Some(stroke) => {
                if gap_mm(stroke, end) < gap_mm(stroke, start) {
                    pass.reverse();
                }
                stroke.extend(pass);
            }
            None => strokes.push(pass),
        }
    }
    strokes
}

/// With less detail a line is narrower, down to one pass.
fn passes(points: &[Point], width: &Width, pen_mm: f64, detail: f64) -> Vec<Vec<Point>> {
    let pitch_mm = pen_mm * SOLID_PITCH;
    // The distance between the centres of the outermost passes.
    let span_mm = |width_mm: f64| ((width_mm - pen_mm) * detail.sqrt()).max(0.0);
    let count_for = |width_mm: f64| (span_mm(width_mm) / pitch_mm + 2.0 - EXTRA_PASS_SHARE) as usize;
    let count = count_for(width.widest());
    if count == 1 {
        return vec![points.to_vec()];
    }
    let sections = sections(points, width);
    let mitres: Vec<f64> = (0..sections.len()).map(|i| mitre(&sections, i)).collect();
    let mut passes = Vec::new();
    for index in 0..count {
        // Passes are numbered from one edge, so the last ends first as the line narrows.
        let mut pass = Vec::new();
        for (section, mitre) in sections.iter().zip(&mitres) {
            let here = count_for(section.width_mm);
            let half_mm = if here > 1 { span_mm(section.width_mm) / 2.0 } else { 0.0 };
            let half_mm = half_mm.min((here - 1) as f64 * WIDEST_PITCH * pen_mm / 2.0);
            if index < here {
                let offset_mm = lerp(-half_mm, half_mm, index as f64 / (here - 1).max(1) as f64);
                pass.push(section.at + section.across * (offset_mm * mitre));
            } else if !pass.is_empty() {
                pass.push(section.at + section.across * (half_mm * mitre));
                passes.push(std::mem::take(&mut pass));
            }
        }
        passes.push(pass);
    }
    passes.retain(|pass| pass.len() > 1);
    passes
}

fn mitre(sections: &[CrossSection], i: usize) -> f64 {
    let neighbour = if i + 1 < sections.len() { i + 1 } else { i.saturating_sub(1) };
    let cosine = (sections[neighbour].at - sections[i].at).unit().cross(sections[i].across).abs();
    if cosine > 0.0 { (1.0 / cosine).min(MITRE_LIMIT) } else { 1.0 }
}
