//! Draws a tiling as marks: its dark regions, then its lines. In an animation some tiles are mid-turn.

use std::sync::OnceLock;

use super::bands::LineBand;
use super::caps::{EndCap, caps};
use super::curve::Curve;
use super::link::{TonedCurve, TonedPath, cancel_pairs, component_sizes, link, untoned};
use super::options::{Tiles, Tint, Truchet};
use super::regions::{posed_outline, regions};
use super::tile::{Pose, Tile};
use super::tiling::Tiling;
use super::turning::TurnSchedule;
use crate::animation::{Animation, Timeline, frames_of};
use crate::error::Result;
use crate::generate::{Conditions, Piece, PieceReport, TryFrames};
use crate::geometry::{Rect, ScaleOffset, lerp, polyline};
use crate::limits::POINTS;
use crate::progress::Progress;
use crate::scene::{
    CURVE_TOLERANCE_MM, Flow, Ink, Look, Mark, Paint, Scene, ShadingHints, Shape, StrokeParams, Technique,
    Width,
};
use crate::services::Services;

/// Paths join and split as tiles turn, so their tones are computed at key frames and interpolated.
const KEY_FRAMES: usize = 12;
const DEFAULT_FRAMES: usize = 100;
/// The unclamped tone of a path of one strand, and the doublings of its length that lower the tone by 1.
const SHORTEST_PATH_TONE: f32 = 1.5;
const DOUBLINGS_PER_TONE: f32 = 4.0;
/// The overhead of each curve against the point limit, on top of its chords.
const OVERHEAD_POINTS: usize = 4;

/// The gap on each side of a band that passes over another, in pen widths.
const GAP_PENS: f64 = 1.5;
/// A clipped fragment of a line is dropped if it is shorter than both of these, in pitches and in tile sides.
const SLIVER_PITCHES: f64 = 2.0;
const SLIVER_SIDES: f64 = 0.3;
const REGION_STROKES: StrokeParams = StrokeParams { weight: 0.85, ..StrokeParams::FLAT };

pub(super) struct TruchetPiece {
    options: Truchet,
    conditions: Conditions,
    tiling: Tiling,
    caps: Vec<EndCap>,
    turning: TurnSchedule,
    placement: ScaleOffset,
    band: LineBand,
    /// The width of a line in a picture, in tile sides.
    weight: f64,
    /// At each key frame, the tone of each strand of each tile, then of each wing, then of each cap.
    path_tones: [OnceLock<Vec<f32>>; KEY_FRAMES],
}

impl TruchetPiece {
    pub fn new(options: Truchet, conditions: Conditions) -> Result<Self> {
        let tiling = Tiling::lay(&options, conditions.seed, conditions.area)?;
        let mut band = LineBand::new(&options);
        let weight = band.pitch * options.weight;
        // Wings overhang the tiling by half a band. Turning tiles reach no farther than resting ones.
        let wing_reach = if options.tiles == Tiles::Multiscale {
            band.pitch * f64::from(options.lines) / 2.0
        } else {
            0.0
        };
        let overhang = weight / 2.0 + wing_reach;
        let is_capped = conditions.art.tidies_bands && options.tiles == Tiles::Hex && options.lines > 1;
        let caps = if is_capped { caps(&tiling.tiles) } else { Vec::new() };
        let cap_bounds = caps.iter().map(|cap| Rect::around([&cap.center]).grown(band.reach()));
        let placement = cap_bounds.fold(tiling.bounds, Rect::union).grown(overhang).fit_into(conditions.area);
        if conditions.art.tidies_bands {
            band.gap = weight + GAP_PENS * conditions.pen_mm / placement.scale;
            band.clip_distance = weight.max(conditions.pen_mm / placement.scale);
        }
        let turning = TurnSchedule::new(&tiling, options.turning, conditions.seed);
        let path_tones = Default::default();
        let piece = Self { options, conditions, tiling, caps, turning, placement, band, weight, path_tones };
        let strands = piece.tiling.tiles.iter().flat_map(Tile::strands).chain(piece.tiling.wings.clone());
        let points: usize = strands.map(|curve| curve.chords(piece.tolerance()) + OVERHEAD_POINTS).sum();
        let lines = u64::from(piece.options.lines);
        POINTS.check(points as u64 * lines, "use fewer --columns, --rows or --lines")?;
        Ok(piece)
    }

    fn is_shaded(&self) -> bool {
        self.conditions.technique != Technique::Outline
    }

    fn tolerance(&self) -> f64 {
        CURVE_TOLERANCE_MM / self.placement.scale
    }

    fn scene(&self, look: Look, time: f64, progress: &dyn Progress) -> Result<Scene> {
        let options = &self.options;
        // The shading engine works from the picture's marks.
        let look = if self.is_shaded() { Look::Picture } else { look };
        let tiles = self.tiling.tiles.iter().enumerate();
        let poses: Vec<Pose> = tiles.map(|(i, &tile)| Pose::new(tile, self.turning.phase(i, time))).collect();
        let mut scene = Scene::new(self.conditions.page);
        if self.is_filled(look) {
            scene.marks = regions(options.tiles, &poses, &self.tiling.wings, self.tolerance());
        }
        progress.advance(0)?;
        let lines = if options.tiles == Tiles::Triangles && options.lines == 1 {
            untoned(cancel_pairs(poses.iter().flat_map(|pose| posed_outline(options.tiles, pose, true))))
        } else {
            self.lines(&poses, time, progress)?
        };
        if look == Look::Plot || self.weight != 0.0 {
            let width = if look == Look::Plot { Width::Pen } else { Width::Even(self.weight) };
            let mut paths = link(&lines, self.tolerance());
            paths.retain(|path| !self.is_sliver(path));
            paths.sort_by(|a, b| a.tone.total_cmp(&b.tone));
            let mark =
                |path: TonedPath| Mark::line(path.points, width.clone(), Ink::new("line.tile", path.tone));
            scene.marks.extend(paths.into_iter().map(mark));
        }
        if self.is_shaded() {
            for mark in &mut scene.marks {
                if let (Shape::Cell { .. }, Paint::Ink(ink)) = (&mark.shape, &mut mark.paint) {
                    ink.hints = ShadingHints::new(&REGION_STROKES, Flow::Rings);
                }
            }
        }
        scene.place(self.placement);
        Ok(scene)
    }

    fn is_sliver(&self, path: &TonedPath) -> bool {
        self.conditions.art.tidies_bands
            && matches!(self.options.tiles, Tiles::Arcs | Tiles::Hex)
            && self.options.lines > 1
            && !polyline::is_closed(&path.points)
            && polyline::length(&path.points) < (SLIVER_PITCHES * self.band.pitch).min(SLIVER_SIDES)
    }

    fn is_filled(&self, look: Look) -> bool {
        let solid = matches!(self.options.tiles, Tiles::Triangles | Tiles::Multiscale);
        self.options.filled.unwrap_or(self.options.lines == 1 && (solid || look == Look::Picture))
    }

    /// The lines of every band: on the tiles, then the wings, then the caps.
    fn lines(&self, poses: &[Pose], time: f64, progress: &dyn Progress) -> Result<Vec<TonedCurve>> {
        let mut lines = Vec::new();
        let mut strand = 0;
        for pose in poses {
            progress.advance(0)?;
            let curves: Vec<Curve> = pose.tile.strands().collect();
            for (i, &curve) in curves.iter().enumerate() {
                for line in self.band.strand_lines(pose, curve, &curves[i + 1..]) {
                    let tone = self.tone(strand, line.across, time);
                    lines.push(TonedCurve { curve: pose.transform(line.curve), tone });
                }
                strand += 1;
            }
        }
        for (strand, &wing) in (strand..).zip(&self.tiling.wings) {
            for line in self.band.parallels(wing) {
                lines.push(TonedCurve { curve: line.curve, tone: self.tone(strand, line.across, time) });
            }
        }
        for (strand, cap) in (strand + self.tiling.wings.len()..).zip(&self.caps) {
            for line in self.band.cap_lines(cap) {
                lines.push(TonedCurve { curve: line.curve, tone: self.tone(strand, line.across, time) });
            }
        }
        Ok(lines)
    }

    /// The tone of a line at position `across` in the band of the strand with index `strand`.
    fn tone(&self, strand: usize, across: f64, time: f64) -> f32 {
        match self.options.tint {
            Tint::Path => {
                let key = time * KEY_FRAMES as f64;
                let [from, to] = [key.floor(), key.ceil()].map(|key| self.path_tones(key as usize)[strand]);
                lerp(from.into(), to.into(), key.fract()) as f32
            }
            Tint::Band => across as f32,
            Tint::Even => 0.0,
        }
    }

    /// Each strand's tone at a key frame: 1 on the smallest loops, falling to 0 on paths of 64 strands.
    fn path_tones(&self, key: usize) -> &[f32] {
        self.path_tones[key % KEY_FRAMES].get_or_init(|| {
            let time = (key % KEY_FRAMES) as f64 / KEY_FRAMES as f64;
            let mut strands = Vec::new();
            for (i, &tile) in self.tiling.tiles.iter().enumerate() {
                let turns = tile.turns + u8::from(self.turning.phase(i, time) > 0.5);
                strands.extend(Tile { turns, ..tile }.strands());
            }
            strands.extend(&self.tiling.wings);
            strands.extend(self.caps.iter().map(EndCap::strand));
            let tone = |size: usize| {
                (SHORTEST_PATH_TONE - libm::log2f(size as f32) / DOUBLINGS_PER_TONE).clamp(0.0, 1.0)
            };
            component_sizes(&strands).into_iter().map(tone).collect()
        })
    }
}

impl Piece for TruchetPiece {
    fn still(&self, look: Look, services: Services) -> Result<Scene> {
        self.scene(look, 0.0, services.progress)
    }

    fn natural_frames(&self, _: &[Animation]) -> usize {
        DEFAULT_FRAMES
    }

    fn frames<'a>(&'a self, look: Look, timeline: Timeline<'a>, progress: &'a dyn Progress) -> TryFrames<'a> {
        let times = (0..timeline.frames).map(move |frame| Ok(frame as f64 / timeline.frames as f64));
        Ok(frames_of(times, move |time| self.scene(look, time, progress)))
    }

    fn outcome(&self, _: Services) -> Result<PieceReport> {
        Ok(PieceReport { facts: self.tiling.facts(self.placement.scale), ..PieceReport::default() })
    }
}
