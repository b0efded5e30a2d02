//! A tiling as marks: its dark regions, then its lines, at rest or with some tiles part way through a turn.

use std::sync::OnceLock;

use super::curve::{Curve, cancel_pairs, figure_sizes, link};
use super::tile::{Rim, Tile};
use super::tiling::Tiling;
use super::turning::Turning;
use super::{Tiles, Tint, Truchet};
use crate::animation::{Animation, Frames, Timeline, frames_of};
use crate::error::Result;
use crate::generate::{Conditions, Outcome, Piece};
use crate::geometry::{FillRule, Placement, Point, lerp};
use crate::limits::POINTS;
use crate::progress::Progress;
use crate::scene::{CURVE_TOLERANCE_MM, Ink, Look, Mark, Scene, Width};

/// Paths join and part as tiles turn. Their tones are found at this many moments, and blended in between.
const KEY_FRAMES: usize = 12;
const FEWER: &str = "use fewer --columns, --rows or --lines";

pub(super) struct Drawing {
    options: Truchet,
    conditions: Conditions,
    tiling: Tiling,
    turning: Turning,
    placement: Placement,
    /// From one line of a band to the next, in tile sides.
    pitch: f64,
    /// The width of a line in a picture, in tile sides.
    weight: f64,
    /// At each key frame, the tone of each strand of each tile, then of each wing.
    path_tones: [OnceLock<Vec<f32>>; KEY_FRAMES],
}

impl Drawing {
    pub fn new(options: &Truchet, conditions: &Conditions) -> Result<Self> {
        let tiling = Tiling::lay(options, conditions.seed, conditions.area)?;
        let lines = f64::from(options.lines);
        let pitch = match options.tiles {
            Tiles::Diagonal => 0.5_f64.sqrt() / (lines / 2.0).ceil(),
            Tiles::Triangles => 0.5_f64.sqrt() / lines,
            Tiles::Arcs | Tiles::Hex => options.band / lines,
            Tiles::Multiscale => options.band / lines / 3.0 / f64::from(1 << (options.levels - 1)),
        };
        let weight = pitch * options.weight;
        // A turning tile's wide lines reach no farther out than a resting one's.
        let overhang =
            weight / 2.0 + if options.tiles == Tiles::Multiscale { pitch * lines / 2.0 } else { 0.0 };
        let placement = tiling.bounds.grown(overhang).fit_into(conditions.area);
        let turning = Turning::new(&tiling, options.turning, conditions.seed);
        let path_tones = Default::default();
        let drawing = Self {
            options: options.clone(),
            conditions: *conditions,
            tiling,
            turning,
            placement,
            pitch,
            weight,
            path_tones,
        };
        let strands = drawing.tiling.tiles.iter().flat_map(Tile::strands).chain(drawing.tiling.wings.clone());
        let points: usize = strands.map(|curve| curve.chords(drawing.tolerance()) + 4).sum();
        POINTS.check(points as u64 * u64::from(options.lines), FEWER)?;
        Ok(drawing)
    }

    fn tolerance(&self) -> f64 {
        CURVE_TOLERANCE_MM / self.placement.scale
    }

    fn scene(&self, look: Look, time: f64, progress: &dyn Progress) -> Result<Scene> {
        let posed: Vec<(Tile, f64)> = (self.tiling.tiles.iter().enumerate())
            .map(|(i, &tile)| match self.turning.share(i, time) {
                1.0 => (Tile { turns: tile.turns + 1, ..tile }, 0.0),
                share => (tile, share),
            })
            .collect();
        let solid = matches!(self.options.tiles, Tiles::Triangles | Tiles::Multiscale);
        let filled =
            self.options.filled.unwrap_or(self.options.lines == 1 && (solid || look == Look::Picture));
        let mut scene = Scene::new(self.conditions.page);
        if filled {
            scene.marks = self.regions(&posed);
        }
        progress.advance(0)?;
        let mut lines = self.lines(&posed, time, progress)?;
        if self.options.tiles == Tiles::Triangles && self.options.lines == 1 {
            let outlines = posed.iter().flat_map(|(tile, share)| {
                self.outline(tile, true).into_iter().map(|curve| turned(curve, tile, *share))
            });
            lines = cancel_pairs(outlines).into_iter().map(|curve| (curve, 0.0)).collect();
        }
        let width = match look {
            Look::Picture if self.weight == 0.0 => return Ok(self.placed(scene)),
            Look::Picture => Width::Even(self.weight),
            Look::Plot => Width::Pen,
        };
        let mut paths = link(&lines, self.tolerance());
        paths.sort_by(|a, b| a.1.total_cmp(&b.1));
        let mark = |(points, tone)| Mark::line(points, width.clone(), Ink::new("line.tile", tone));
        scene.marks.extend(paths.into_iter().map(mark));
        Ok(self.placed(scene))
    }

    fn placed(&self, mut scene: Scene) -> Scene {
        scene.place(self.placement);
        scene
    }

    /// The curves round the dark part of one tile, or round the light part.
    fn outline(&self, tile: &Tile, dark: bool) -> Vec<Curve> {
        let mut curves: Vec<Curve> = tile.rim(dark).collect();
        if self.options.tiles == Tiles::Diagonal {
            // A maze has one region on both sides of a dead end, so its walls are thickened into regions.
            curves.extend([-0.5, 0.5].map(|level| tile.beside_diagonal(level)));
        } else {
            curves.extend(tile.strands());
        }
        curves
    }

    fn regions(&self, posed: &[(Tile, f64)]) -> Vec<Mark> {
        let region = |curves: Vec<Curve>, haze: f64| {
            let curves: Vec<_> = curves.into_iter().map(|curve| (curve, 0.0)).collect();
            let open = |(mut ring, _): (Vec<Point>, f32)| ring.pop().map(|_| ring);
            let rings = link(&curves, self.tolerance()).into_iter().filter_map(open).collect();
            Mark::cell(rings, FillRule::EvenOdd, Ink { haze: haze as f32, ..Ink::new("fill.tile", 0.7) })
        };
        let resting = posed.iter().flat_map(|(tile, share)| match (tile.rim, *share == 0.0) {
            // Wings close these regions, where the rim closes the others.
            (Rim::Thirds, true) => tile.strands().collect(),
            (Rim::Thirds, false) => tile.rim(true).collect(),
            (_, true) => self.outline(tile, true),
            (_, false) => Vec::new(),
        });
        let mut marks = vec![region(cancel_pairs(resting.chain(self.tiling.wings.iter().copied())), 0.0)];
        for (tile, share) in posed.iter().filter(|(_, share)| *share > 0.0) {
            let part = |dark| {
                self.outline(tile, dark).into_iter().map(|curve| turned(curve, tile, *share)).collect()
            };
            if tile.rim == Rim::Corners {
                // The turn takes dark corners to light ones, so the colours trade places on the way.
                marks.extend([region(part(true), *share), region(part(false), 1.0 - share)]);
            } else {
                marks.push(region(part(true), 0.0));
            }
        }
        marks
    }

    /// Every line of every band, with its tone.
    fn lines(&self, posed: &[(Tile, f64)], time: f64, progress: &dyn Progress) -> Result<Vec<(Curve, f32)>> {
        let count = f64::from(self.options.lines);
        let half_band = (count - 1.0) / 2.0;
        // Each line's distance from the middle of its band, in pitches.
        let offsets = || (0..self.options.lines).map(|i| f64::from(i) - half_band);
        let key = time * KEY_FRAMES as f64;
        let tone = |strand: usize, across: f64| match self.options.tint {
            Tint::Path => {
                let [from, to] = [key.floor(), key.ceil()].map(|key| self.path_tones(key as usize)[strand]);
                lerp(from.into(), to.into(), key.fract()) as f32
            }
            Tint::Band => across as f32,
            Tint::Even => 0.0,
        };
        let from_edge = |offset: f64| 1.0 - offset.abs() / half_band.max(0.5);
        let (mut lines, mut strand) = (Vec::new(), 0);
        for (tile, share) in posed {
            progress.advance(0)?;
            let strands: Vec<Curve> = tile.strands().collect();
            for (i, curve) in strands.iter().enumerate() {
                let above = if count > 1.0 { &strands[i + 1..] } else { &[] };
                for offset in offsets() {
                    let (parts, across) = match self.options.tiles {
                        Tiles::Diagonal => {
                            let level = offset / (count / 2.0).ceil();
                            let from_dark = if tile.is_dark_at(1) { level.abs() } else { 1.0 - level.abs() };
                            // Rounded, so that lines which meet have equal tones.
                            let across = (lerp(from_dark, 1.0 - from_dark, *share) * 1024.0).round() / 1024.0;
                            (vec![tile.beside_diagonal(level)], across)
                        }
                        Tiles::Triangles => {
                            let across = (offset + half_band) / count;
                            (vec![tile.beside_diagonal(-across)], across)
                        }
                        _ => {
                            let line = curve.beside(offset * self.pitch);
                            (line.clear_of(above, half_band * self.pitch), from_edge(offset))
                        }
                    };
                    lines
                        .extend(parts.iter().map(|&part| (turned(part, tile, *share), tone(strand, across))));
                }
                strand += 1;
            }
        }
        for (strand, wing) in (strand..).zip(&self.tiling.wings) {
            lines.extend(
                offsets().map(|offset| (wing.beside(offset * self.pitch), tone(strand, from_edge(offset)))),
            );
        }
        Ok(lines)
    }

    /// The smallest loops have tone 1, and paths of 64 strands or more have tone 0.
    fn path_tones(&self, key: usize) -> &[f32] {
        self.path_tones[key % KEY_FRAMES].get_or_init(|| {
            let time = (key % KEY_FRAMES) as f64 / KEY_FRAMES as f64;
            let mut strands = Vec::new();
            for (i, &tile) in self.tiling.tiles.iter().enumerate() {
                let turns = tile.turns + u8::from(self.turning.share(i, time) > 0.5);
                strands.extend(Tile { turns, ..tile }.strands());
            }
            strands.extend(&self.tiling.wings);
            let tone = |size: usize| (1.5 - libm::log2f(size as f32) / 4.0).clamp(0.0, 1.0);
            figure_sizes(&strands).into_iter().map(tone).collect()
        })
    }
}

/// Where a curve of `tile` is, a share of the way through the tile's turn.
fn turned(curve: Curve, tile: &Tile, share: f64) -> Curve {
    if share == 0.0 {
        curve
    } else {
        curve.turned(tile.center, share * tile.turn(), tile.fitting_scale(share))
    }
}

impl Piece for Drawing {
    fn still(&self, look: Look, progress: &dyn Progress) -> Result<Scene> {
        self.scene(look, 0.0, progress)
    }

    fn natural_frames(&self, _: &[Animation]) -> usize {
        100
    }

    fn frames<'a>(
        &'a self,
        look: Look,
        timeline: Timeline<'a>,
        progress: &'a dyn Progress,
    ) -> Result<Frames<'a, Scene>> {
        let laps = (0..timeline.frames).map(move |frame| Ok(frame as f64 / timeline.frames as f64));
        Ok(frames_of(laps, move |lap| self.scene(look, lap, progress)))
    }

    fn outcome(&self, _: &dyn Progress) -> Result<Outcome> {
        let facts = vec![
            ("columns", self.tiling.columns.into()),
            ("rows", self.tiling.rows.into()),
            ("tiles", self.tiling.tiles.len().into()),
            ("side_mm", self.placement.scale.into()),
        ];
        Ok(Outcome { facts, ..Outcome::default() })
    }
}
