//! The optimiser's promises on random drawings, and its known answers.

use inkgrove::{Effort, Machine, Optimizer, Page, PenWork, Plot, Point, Scene, Style};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use crate::common::ink::{self, Strokes, Xy};

const TWO_PENS: &str = r##"{"version": 1, "paper": "#fff",
    "pens": [{"name": "a", "color": "#000", "width_mm": 0.3}, {"name": "b", "color": "#f00", "width_mm": 0.3}],
    "roles": {"line": {"ramp": ["#000"], "pens": ["a", "b"]}}}"##;

fn plot(layers: &[Strokes]) -> Plot {
    let mut scene = Scene::new(Page::A4);
    for (tone, strokes) in [0.0, 1.0].into_iter().zip(layers) {
        for stroke in strokes {
            scene.add_line(stroke.iter().map(|&[x, y]| Point::new(x, y)).collect(), 0.0, "line", tone);
        }
    }
    PenWork::default().plot(&scene, &Style::from_json(TWO_PENS).unwrap()).unwrap().0
}

fn layers(plot: &Plot) -> Vec<Strokes> {
    let stroke = |points: &[Point]| points.iter().map(|point| [point.x, point.y]).collect();
    plot.layers().iter().map(|layer| layer.strokes().map(stroke).collect()).collect()
}

fn with(change: impl FnOnce(&mut Optimizer)) -> Optimizer {
    let mut optimizer = Optimizer::default();
    change(&mut optimizer);
    optimizer
}

fn optimized(strokes: &Strokes, optimizer: Optimizer) -> Strokes {
    layers(&optimizer.optimize(plot(std::slice::from_ref(strokes)), &Machine::default())).concat()
}

fn seconds(strokes: &Strokes) -> f64 {
    Machine::default().estimate(&plot(std::slice::from_ref(strokes))).plot_s
}

fn circle([x, y]: Xy, radius: f64) -> Vec<Xy> {
    let angles = (0..=60).map(|step| f64::from(step % 60) * std::f64::consts::TAU / 60.0);
    angles.map(|angle| [x + radius * libm::cos(angle), y + radius * libm::sin(angle)]).collect()
}

/// Points of a coarse lattice, some a little off it, so that strokes often meet, nearly meet and overlap.
fn point() -> impl Strategy<Value = Xy> {
    let off = prop_oneof![6 => Just(0.0), 1 => -0.004..0.004, 2 => -0.06..0.06, 1 => -3.0..3.0];
    let coordinate = (1..6, off).prop_map(|(step, off)| f64::from(step) * 7.0 + off);
    [coordinate.clone(), coordinate]
}

fn strokes() -> impl Strategy<Value = Strokes> {
    let stroke = prop_oneof![
        6 => prop::collection::vec(point(), 2..5),
        2 => prop::collection::vec(point(), 3..5).prop_map(|ring| [&ring[..], &ring[..1]].concat()),
        1 => point().prop_map(|dot| vec![dot; 2]),
        1 => (point(), 1..4).prop_map(|(center, radius)| circle(center, f64::from(radius) * 1.1)),
    ];
    prop::collection::vec(stroke, 1..25)
}

fn options() -> impl Strategy<Value = Optimizer> {
    let effort = prop::sample::select(vec![Effort::Quick, Effort::Normal, Effort::Thorough]);
    let all = (effort, prop::sample::select(vec![0.01, 0.05, 0.5]), any::<[bool; 4]>());
    all.prop_map(|(effort, tolerance_mm, [keep_overlaps, remove_overlaps, keep_direction, retrace])| {
        with(|optimizer| {
            (optimizer.effort, optimizer.tolerance_mm) = (effort, tolerance_mm);
            (optimizer.keep_overlaps, optimizer.keep_direction) = (keep_overlaps, keep_direction);
            optimizer.remove_overlaps = remove_overlaps && !keep_overlaps;
            optimizer.retrace_mm = if retrace { 20.0 } else { 0.0 };
        })
    })
}

/// One with each kind of limit.
fn machines() -> impl Strategy<Value = Machine> {
    prop::sample::select(vec!["generic", "grbl-servo", "axidraw", "hp7475a"])
        .prop_map(|name| Machine::named(name).unwrap())
}

/// A wandering line of tiny steps, cut into pieces whose ends miss each other a little, and some drawn twice.
fn scribble() -> impl Strategy<Value = Strokes> {
    let step = (0.02..0.4, -0.5..0.5, 0..12_u8, -0.035..0.035);
    prop::collection::vec(step, 20..120).prop_map(|steps: Vec<(f64, f64, u8, f64)>| {
        let mut strokes = vec![vec![[100.0, 100.0]]];
        let mut at = [100.0, 100.0];
        let mut angle = 0.0;
        for (length, turn, choice, miss) in steps {
            angle += turn;
            at = [at[0] + length * libm::cos(angle), at[1] + length * libm::sin(angle)];
            strokes.last_mut().unwrap().push(at);
            if choice == 0 {
                strokes.push(
                    ink::mapped(&strokes[strokes.len() - 1..].to_vec(), |[x, y]| [x, y + miss / 3.0])
                        .remove(0),
                );
            }
            if choice < 2 {
                strokes.push(vec![[at[0] + miss, at[1] - miss]]);
            }
        }
        strokes.retain(|stroke| stroke.len() > 1);
        strokes
    })
}

proptest! {
    #![proptest_config(Config { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() })]

    #[test]
    fn each_layer_keeps_its_own_ink_and_the_plot_is_never_slower(input in [strokes(), strokes()], optimizer in options(), machine in machines()) {
        let before = plot(&input);
        let after = optimizer.optimize(before.clone(), &machine);
        prop_assert!(optimizer.remove_overlaps || machine.estimate(&after).plot_s <= machine.estimate(&before).plot_s + 1e-3);
        prop_assert_eq!(after.layers().len(), 2);
        for (input, output) in input.iter().zip(layers(&after)) {
            let gap = ink::gap(input, &output);
            prop_assert!(gap <= optimizer.tolerance_mm, "ink moved by {gap}");
            let is_dot = |stroke: &&Vec<Xy>| stroke.iter().all(|&point| point == stroke[0]);
            let dots: Strokes = output.iter().filter(is_dot).cloned().collect();
            prop_assert!(input.iter().filter(is_dot).all(|dot| ink::clearance(dot[0], &dots) <= optimizer.tolerance_mm));
        }
    }

    #[test]
    fn joining_and_thinning_together_stay_within_the_tolerance(input in scribble(), machine in machines()) {
        let output = layers(&Optimizer::default().optimize(plot(std::slice::from_ref(&input)), &machine)).concat();
        let gap = ink::gap(&input, &output);
        prop_assert!(gap <= 0.05, "ink moved by {gap}");
    }

    #[test]
    fn kept_directions_never_run_backwards(mut input in strokes()) {
        // With every stroke running to the right, any step to the left is a reversal.
        input.iter_mut().for_each(|stroke| stroke.sort_by(|a, b| a[0].total_cmp(&b[0])));
        let output = optimized(&input, with(|optimizer| optimizer.keep_direction = true));
        prop_assert!(output.iter().flat_map(|stroke| stroke.windows(2)).all(|pair| pair[1][0] >= pair[0][0] - 0.05));
    }

    #[test]
    fn a_connected_drawing_takes_half_its_odd_vertices_in_strokes(walk in prop::collection::vec(any::<(prop::sample::Index, bool, bool)>(), 1..80)) {
        let mut vertices = vec![[100, 100]];
        let mut edges = std::collections::BTreeSet::new();
        for (from, across, forwards) in walk {
            let from = *from.get(&vertices);
            let mut to = from;
            to[usize::from(across)] += if forwards { 3 } else { -3 };
            vertices.push(to);
            edges.insert([from.min(to), from.max(to)]);
        }
        let ends: Vec<_> = edges.iter().flatten().collect();
        let odd: std::collections::BTreeSet<_> = ends.iter().filter(|end| ends.iter().filter(|other| other == end).count() % 2 == 1).collect();
        let input = edges.iter().map(|edge| edge.map(|end| end.map(f64::from)).to_vec()).collect();
        prop_assert_eq!(optimized(&input, Optimizer::default()).len(), (odd.len() / 2).max(1));
    }
}

/// A repeatable scatter of `count` short dashes.
fn dashes(count: u32) -> Strokes {
    let scatter = |i: u32, salt: f64| (libm::sin(f64::from(i) * salt) * 43_758.5).rem_euclid(1.0);
    let dash = |i| {
        [0.0, 1.0].map(|end| {
            [10.0 + 180.0 * scatter(i, 12.9) + end, 10.0 + 180.0 * scatter(i, 78.2) + end * scatter(i, 3.7)]
        })
    };
    (0..count).map(|i| dash(i).to_vec()).collect()
}

#[test]
fn threads_do_not_change_the_result() {
    let input = [dashes(6000), dashes(300).iter().map(|dash| circle(dash[0], 4.0)).collect()];
    let run = |threads: usize| {
        let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap();
        pool.install(|| {
            with(|optimizer| optimizer.retrace_mm = 5.0).optimize(plot(&input), &Machine::default())
        })
    };
    assert!(run(1) == run(2) && run(1) == run(7));
}

#[test]
fn more_effort_gives_a_quicker_plot_and_none_changes_nothing() {
    let input = dashes(3000);
    let results = [Effort::None, Effort::Quick, Effort::Normal, Effort::Thorough]
        .map(|effort| optimized(&input, with(|optimizer| optimizer.effort = effort)));
    assert_eq!(results[0], input);
    assert!(results.iter().map(seconds).is_sorted_by(|a, b| a > b));
}

#[test]
fn overlaps_go_at_any_angle_unless_they_are_kept() {
    for degrees in [0.0, 17.0, 45.0, 90.0, 133.3_f64] {
        let (sine, cosine) = libm::sincos(degrees.to_radians());
        let line = |from: f64, to: f64| {
            [from, to].map(|along| [100.0 + along * cosine, 100.0 + along * sine]).to_vec()
        };
        let input = vec![line(0.0, 50.0), line(80.0, 30.0), line(10.0, 20.0), line(50.0, 0.0)];
        let output = optimized(&input, Optimizer::default());
        assert!(output.len() == 1 && (ink::length(&output) - 80.0).abs() < 0.01, "{degrees}: {output:?}");
        let kept = optimized(&input, with(|optimizer| optimizer.keep_overlaps = true));
        assert!((ink::length(&kept) - 160.0).abs() < 0.01);
    }
}

#[test]
fn the_pen_goes_straight_through_a_crossroads() {
    let arms = [[50.0, 20.0], [80.0, 50.0], [50.0, 80.0], [20.0, 50.0]].map(|tip| vec![[50.0, 50.0], tip]);
    assert_eq!(
        optimized(&arms.to_vec(), Optimizer::default()).iter().map(Vec::len).collect::<Vec<_>>(),
        [2, 2]
    );
}

#[test]
fn a_loop_is_spliced_where_it_touches_but_not_where_it_crosses_squarely() {
    let line = vec![[10.0, 50.0], [90.0, 50.0]];
    let touching = vec![[35.0, 30.0], [50.0, 50.0], [65.0, 30.0], [35.0, 30.0]];
    let crossing = vec![[40.0, 40.0], [60.0, 40.0], [60.0, 60.0], [40.0, 60.0], [40.0, 40.0]];
    assert_eq!(optimized(&vec![line.clone(), touching], Optimizer::default()).len(), 1);
    assert_eq!(optimized(&vec![line, crossing], Optimizer::default()).len(), 2);
}

#[test]
fn a_loop_starts_where_the_pen_arrives() {
    let output = optimized(&vec![circle([100.0, 100.0], 50.0)], Optimizer::default());
    assert!(ink::distance(output[0][0], [64.64, 64.64]) < 3.0, "{:?}", output[0][0]);
}

#[test]
fn scattered_strokes_along_a_row_are_drawn_in_order() {
    let input =
        (0..50).map(|i| f64::from(i * 37 % 50) * 4.0).map(|x| vec![[x + 3.0, 5.0], [x + 1.0, 5.0]]).collect();
    let output = optimized(&input, Optimizer::default());
    assert!(output.len() == 50 && output.concat().is_sorted_by(|a, b| a[0] < b[0]));
}

#[test]
fn retracing_draws_a_comb_without_lifting() {
    let teeth = (1..20).map(|i| f64::from(i) * 5.0 + 10.0).map(|x| vec![[x, 50.0], [x, 48.0]]);
    let comb: Strokes = teeth.chain([vec![[10.0, 50.0], [110.0, 50.0]]]).collect();
    let plain = optimized(&comb, Optimizer::default());
    let retraced = optimized(&comb, with(|optimizer| optimizer.retrace_mm = 3.0));
    assert_eq!((plain.len(), retraced.len()), (20, 1));
    assert!(seconds(&retraced) < seconds(&plain) && ink::gap(&comb, &retraced) < 0.01);
}

/// A comb whose teeth are drawn out and back, as loose segments in no order.
fn comb_in_one_line(tooth_mm: f64) -> Strokes {
    let segments = |tooth: u8| {
        let x = 10.0 + 10.0 * f64::from(tooth);
        let [base, tip] = [[x, 50.0], [x, 50.0 - tooth_mm]];
        [vec![[x - 10.0, 50.0], base], vec![base, tip], vec![tip, base]]
    };
    let line: Strokes = (1..9).flat_map(segments).chain([vec![[90.0, 50.0], [100.0, 50.0]]]).collect();
    (0..line.len()).map(|i| line[i * 7 % line.len()].clone()).collect()
}

#[test]
fn a_short_overlap_stays_where_it_saves_a_lift() {
    for keep_direction in [false, true] {
        for (tooth_mm, strokes, length_mm) in [(2.0, 1, 122.0), (5.0, 1, 170.0), (5.5, 9, 134.0)] {
            let optimizer = with(|optimizer| optimizer.keep_direction = keep_direction);
            let output = optimized(&comb_in_one_line(tooth_mm), optimizer);
            assert!((ink::length(&output) - length_mm).abs() < 1e-6, "{tooth_mm}: {output:?}");
            assert_eq!(output.len(), strokes, "{tooth_mm}");
        }
    }
}

#[test]
fn a_short_overlap_goes_where_it_saves_nothing() {
    let line = vec![[10.0, 10.0], [13.0, 10.0], [16.0, 10.0]];
    let output = optimized(&vec![line.clone(), line[..2].to_vec(), line], Optimizer::default());
    assert_eq!((output.len(), ink::length(&output)), (1, 6.0));
}

#[test]
fn a_chain_of_short_overlaps_is_paired_from_its_ends() {
    // The middle one saves the most, but taking it would leave both the others out.
    let corners = [10.0, 14.0, 15.0, 19.0].map(|x| [x, 50.0]);
    let doubled = corners.windows(2).flat_map(|pair| [pair.to_vec(), pair.to_vec()]);
    let ends = [vec![[10.0, 30.0], corners[0], [10.0, 70.0]], vec![[19.0, 30.0], corners[3], [19.0, 70.0]]];
    let forks = corners[1..3].iter().map(|&corner| vec![corner, [corner[0], 30.0]]);
    let input: Strokes = doubled.chain(ends).chain(forks).collect();
    assert_eq!(optimized(&input, Optimizer::default()).len(), 3);
}

#[test]
fn all_overlaps_go_on_request_even_if_that_is_slower() {
    let teeth = (1..9).map(|i| 10.0 * f64::from(i)).flat_map(|x| [[x, 50.0], [x, 49.4], [x, 50.0]]);
    let input = vec![[[5.0, 50.0]].into_iter().chain(teeth).chain([[95.0, 50.0]]).collect()];
    assert_eq!(optimized(&input, Optimizer::default()).len(), 1);
    let output = optimized(&input, with(|optimizer| optimizer.remove_overlaps = true));
    assert!((ink::length(&output) - 94.8).abs() < 1e-6 && seconds(&output) > seconds(&input));
}

#[test]
fn the_jitter_of_rounded_points_does_not_slow_the_pen() {
    // A circle in uneven steps, rounded to a tenth of a pixel.
    let grid = 0.1 * 25.4 / 96.0;
    let point = |i: u32| {
        let angle = (f64::from(i / 3) + [0.0, 0.03, 0.07][i as usize % 3]) * 0.02;
        [libm::cos(angle), libm::sin(angle)].map(|along| ((100.0 + 50.0 * along) / grid).round() * grid)
    };
    let input = vec![(0..900).map(point).collect()];
    let output = optimized(&input, Optimizer::default());
    let drawing_s = |strokes: &Strokes| seconds(strokes) - seconds(&vec![vec![strokes[0][0]; 2]]);
    // 299 mm at 50 mm/s, with a start and a stop.
    assert!(drawing_s(&input) > 7.5 && drawing_s(&output) < 6.23 * 1.02, "{}", drawing_s(&output));
    assert!(ink::gap(&input, &output) < 0.05);
}

#[test]
fn a_curve_is_thinned_only_for_a_machine_that_gains() {
    // Half circles of radius 1 mm, above and below a line in turn, in steps of 10 degrees.
    let point = |step: u32| {
        let half = step / 18;
        let (sine, cosine) = libm::sincos((f64::from(step % 18) * 10.0).to_radians());
        [20.0 + 2.0 * f64::from(half) - cosine, 50.0 + if half.is_multiple_of(2) { sine } else { -sine }]
    };
    let segments = |name: &str, halves: u32| {
        let machine = Machine::named(name).unwrap();
        let input = plot(&[vec![(0..=18 * halves).map(point).collect()]]);
        machine.estimate(&Optimizer::default().optimize(input, &machine)).segments
    };
    // Where two halves meet, the point between them is in line with its neighbours.
    assert_eq!(segments("generic", 40), 18 * 40 - 39);
    // A step lasts 3.5 ms on an AxiDraw, and three in one stray too far.
    for name in ["axidraw", "hp7475a"] {
        assert!((8 * 40..=10 * 40).contains(&segments(name, 40)), "{name}: {}", segments(name, 40));
    }
    // The bytes of a short stroke arrive while the pen is still on its way.
    assert_eq!(segments("hp7475a", 1), 18);
}

#[test]
fn retracing_leaves_lone_strokes_alone() {
    let retraced = optimized(&dashes(200), with(|optimizer| optimizer.retrace_mm = 20.0));
    assert_eq!(retraced, optimized(&dashes(200), Optimizer::default()));
}

#[test]
fn degenerate_drawings_come_through() {
    let star: Strokes =
        circle([100.0, 100.0], 50.0).into_iter().skip(1).map(|tip| vec![[100.0, 100.0], tip]).collect();
    assert_eq!(optimized(&star, Optimizer::default()).len(), 30);
    assert_eq!(optimized(&star, with(|optimizer| optimizer.keep_direction = true)).len(), 60);
    assert_eq!(optimized(&vec![vec![[1.0, 1.0], [9.0, 1.0]]; 5000], Optimizer::default()).len(), 1);
    assert_eq!(
        optimized(&vec![vec![[1.0, 1.0]; 2]; 5000], with(|optimizer| optimizer.keep_overlaps = true)).len(),
        5000
    );
    assert_eq!(optimized(&vec![], Optimizer::default()).len(), 0);
}

#[test]
fn overlaps_are_found_among_thousands_of_crossings() {
    let scatter =
        |i: u32, salt: f64| 10.0 + 180.0 * (libm::sin(f64::from(i) * salt) * 43_758.5).rem_euclid(1.0);
    let chord = |i: u32| vec![[scatter(i, 12.9), scatter(i, 78.2)], [scatter(i, 3.7), scatter(i, 41.3)]];
    let curves = (1..40).map(|i| circle([100.0, 100.0], f64::from(i) * 0.7));
    let crowd: Strokes = (1..4000).map(chord).chain(curves).collect();
    // A part of every stroke again, backwards, in long steps or in tiny ones.
    let again = |(nth, stroke): (usize, &Vec<Xy>)| -> Vec<Xy> {
        let [from, to] = [stroke[1], stroke[0]];
        let share = [0.0, 0.002, 0.1, 0.25][nth % 4];
        let at = |step: u8| [0, 1].map(|axis| from[axis] + (to[axis] - from[axis]) * share * f64::from(step));
        if share == 0.0 { stroke.iter().rev().copied().collect() } else { (1..4).map(at).collect() }
    };
    let doubled: Strokes = crowd.iter().cloned().chain(crowd.iter().enumerate().map(again)).collect();
    let quick = || with(|optimizer| optimizer.effort = Effort::Quick);
    let [once, twice] = [&crowd, &doubled].map(|input| optimized(input, quick()));
    assert!((ink::length(&once) / ink::length(&crowd) - 1.0).abs() < 1e-3);
    assert!((ink::length(&twice) - ink::length(&once)).abs() < 1.0);
    assert_eq!(twice.len(), once.len());
}
