//! The plot-time model: the motors' limits, further restricted by the controller and its link.
//!
//! Every stroke and travel starts and ends at rest. A forward and a backward pass find the highest speed at
//! each vertex, so timing a stroke is linear in its points.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::controller::{CommandLanguage, Controller};
use super::hpgl;
use super::speeds::Speeds;
use crate::geometry::{Point, Vector};

/// A segment this short has no reliable direction, and is skipped.
const MIN_SEGMENT_MM: f64 = 1e-9;

/// All that the optimiser and the estimate need to know of a machine.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct Timing {
    pub speeds: Speeds,
    /// The seconds that one lift and one drop take together.
    #[schemars(range(min = 0, max = 240))]
    pub lift_s: f64,
    #[serde(default, skip_serializing_if = "Controller::has_no_limits")]
    pub controller: Controller,
    #[serde(default, skip_serializing_if = "CommandLanguage::is_gcode")]
    pub wire: CommandLanguage,
    /// The arc tolerance in mm, or `None` if this run sends no arcs.
    #[serde(skip)]
    pub arcs_mm: Option<f64>,
}

/// One segment of a stroke.
struct TimedSegment {
    length: f64,
    /// The highest squared entry speed that the corner and the preceding acceleration allow.
    max_entry2: f64,
}

impl Timing {
    /// The seconds for a pen-up move. With `short_hops`, a short move can take longer than a long one.
    #[inline]
    pub fn hop_s(&self, distance: f64) -> f64 {
        let slow = self.controller.short_hops.filter(|hops| distance < hops.under_mm);
        self.speeds.travel_s(distance) * slow.map_or(1.0, |hops| hops.times)
    }

    /// The seconds to lift the pen, go somewhere and drop it.
    pub fn pen_up_s(&self, from: Point, to: Point) -> f64 {
        self.hop_s(from.distance(to)) + self.lift_s
    }

    /// The squared top speed that the look-ahead allows on a line whose segments all have this length.
    #[inline]
    pub fn sustained2(&self, length: f64) -> f64 {
        let queued_mm = self.controller.look_ahead.map_or(f64::INFINITY, |moves| f64::from(moves) * length);
        self.speeds.top2().min(2.0 * self.speeds.draw_mm_s2 * queued_mm)
    }

    /// The minimum time for a step, set by the link's rate and the controller's shortest move.
    #[inline]
    pub fn min_step_s(&self, step: Vector) -> f64 {
        let sent_s = self.controller.link_bytes_s.map_or(0.0, |rate| self.wire.step_bytes(step) / rate);
        sent_s.max(self.controller.least_move_s.unwrap_or(0.0))
    }

    /// The seconds that the pen is down for one stroke, if the link keeps up.
    pub fn draw_s(&self, stroke: &[Point]) -> f64 {
        let least_move_s = self.controller.least_move_s.unwrap_or(0.0);
        if let [from, to] = stroke {
            return self.speeds.move_s(from.distance(*to), 0.0, 0.0).max(least_move_s);
        }
        let steps = self.steps(stroke);
        let look_ahead = self.controller.look_ahead.map_or(steps.len(), |moves| moves as usize);
        let braking2_per_mm = 2.0 * self.speeds.draw_mm_s2;
        let mut seconds = 0.0;
        let mut exit2 = 0.0;
        // The length of the moves in the look-ahead queue. The controller must be able to stop within it.
        let mut queued_mm = 0.0;
        for (i, &TimedSegment { length, max_entry2 }) in steps.iter().enumerate().rev() {
            queued_mm += length - steps.get(i + look_ahead).map_or(0.0, |beyond| beyond.length);
            let stoppable2 = (braking2_per_mm * queued_mm).clamp(0.0, exit2 + braking2_per_mm * length);
            let entry2 = max_entry2.min(stoppable2);
            seconds += self.speeds.move_s(length, entry2, exit2).max(least_move_s);
            exit2 = entry2;
        }
        seconds
    }

    /// The forward pass: limits each segment's entry speed by its corner and by acceleration.
    fn steps(&self, stroke: &[Point]) -> Vec<TimedSegment> {
        let speeds = &self.speeds;
        let full_speed_cosine = speeds.full_speed_cosine();
        let mut steps = Vec::with_capacity(stroke.len());
        let mut heading = Vector::default();
        let mut reached2 = 0.0_f64;
        for pair in stroke.windows(2) {
            let length = pair[0].distance(pair[1]);
            if length > MIN_SEGMENT_MM {
                let next = (pair[1] - pair[0]) / length;
                let is_gentle = heading.dot(next) >= full_speed_cosine;
                let corner2 = if is_gentle { speeds.top2() } else { speeds.corner_speed2(heading, next) };
                let entry2 = reached2.min(corner2);
                steps.push(TimedSegment { length, max_entry2: entry2 });
                heading = next;
                reached2 = entry2 + 2.0 * speeds.draw_mm_s2 * length;
            }
        }
        steps
    }

    /// The seconds to travel from `from` to a stroke, drop the pen, draw and lift. A controller's buffer is
    /// small, so a stroke takes at least as long as sending its own bytes.
    pub fn stroke_s(&self, from: Point, stroke: &[Point]) -> f64 {
        let pen_up_s = self.pen_up_s(from, stroke[0]);
        let Some(bytes_s) = self.controller.link_bytes_s else { return pen_up_s + self.draw_s(stroke) };
        if let (CommandLanguage::Hpgl, Some(arcs_mm)) = (self.wire, self.arcs_mm) {
            let (drawn, bytes) = hpgl::as_drawn(stroke, arcs_mm);
            return (pen_up_s + self.draw_s(&drawn)).max(bytes / bytes_s);
        }
        let steps_bytes: f64 = stroke.windows(2).map(|pair| self.wire.step_bytes(pair[1] - pair[0])).sum();
        (pen_up_s + self.draw_s(stroke)).max((self.wire.stroke_bytes() + steps_bytes) / bytes_s)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::machine::controller::ShortHops;

    fn near(seconds: f64, right: f64, within: f64) {
        assert!((seconds - right).abs() < within, "{seconds} is not {right}");
    }

    /// A line of 1,000 mm in steps of 0.1 mm.
    fn fine_line() -> Vec<Point> {
        (0..=10_000).map(|step| Point::new(f64::from(step) / 10.0, 0.0)).collect()
    }

    fn limited(controller: Controller) -> Timing {
        Timing { controller, ..Timing::default() }
    }

    #[test]
    fn known_moves_take_known_times() {
        let timing = Timing::default();
        near(timing.lift_s, 0.24, 1e-4);
        for (distance, seconds) in [(25.0, 0.5), (300.0, 2.0)] {
            near(timing.hop_s(distance), seconds, 1e-4);
            near(timing.speeds.travel_mm(seconds), distance, 1e-4);
        }
        near(timing.draw_s(&[0.0, 30.0, 30.0, 100.0].map(|x| Point::new(x, 0.0))), 2.25, 1e-4);
        // A right angle is taken at 7.831 mm/s, which loses (50 - 7.831)² / (200 × 50) seconds.
        let bend = [Point::new(0.0, 0.0), Point::new(50.0, 0.0), Point::new(50.0, 50.0)];
        near(timing.draw_s(&bend), 2.25 + 0.17782, 1e-4);
    }

    #[test]
    fn a_short_queue_caps_the_speed() {
        // It can stop within ten steps from √(2 × 200 × 1) = 20 mm/s, and gains a little within each.
        let timing = limited(Controller { look_ahead: Some(10), ..Controller::default() });
        near(timing.draw_s(&fine_line()), 1000.0 / 20.25 + 0.1, 0.05);
        near(Timing::default().draw_s(&fine_line()), 20.25, 1e-4);
    }

    #[test]
    fn no_move_is_quicker_than_the_least() {
        let timing = limited(Controller { least_move_s: Some(0.04), ..Controller::default() });
        near(timing.draw_s(&fine_line()), 400.0, 1e-4);
    }

    #[test]
    fn a_stroke_waits_for_its_bytes() {
        let link = limited(Controller { link_bytes_s: Some(100.0), ..Controller::default() });
        // Each step is `4,0,`, and every sixteenth also brings `PR` and a line break.
        let bytes = 10_000.0 * (4.0 + 3.0 / 16.0);
        let timing = Timing { wire: CommandLanguage::Hpgl, ..link };
        near(timing.stroke_s(Point::default(), &fine_line()), bytes / 100.0, 0.5);
    }

    #[test]
    fn only_short_hops_are_slow() {
        let short_hops = Some(ShortHops { under_mm: 6.0, times: 2.0 });
        let timing = limited(Controller { short_hops, ..Controller::default() });
        near(timing.hop_s(4.0), 0.4, 1e-9);
        near(timing.hop_s(9.0), 0.3, 1e-9);
    }
}
