//! Readers of what inkgrove writes, sharing no code with its writers, and the geometry to compare ink.

use usvg::tiny_skia_path::PathSegment;

pub type Xy = [f64; 2];
pub type Strokes = Vec<Vec<Xy>>;

/// The strokes of a plot's SVG in millimetres, as usvg reads them.
pub fn of_svg(text: &str) -> Strokes {
    fn walk(group: &usvg::Group, strokes: &mut Strokes) {
        for node in group.children() {
            match node {
                usvg::Node::Group(group) => walk(group, strokes),
                usvg::Node::Path(path) => {
                    assert!(path.fill().is_none() && path.stroke().is_some(), "a plot has only strokes");
                    for segment in path.data().clone().transform(path.abs_transform()).unwrap().segments() {
                        let mm = |x: f32, y: f32| [x, y].map(|px| f64::from(px) * 25.4 / 96.0);
                        match segment {
                            PathSegment::MoveTo(to) => strokes.push(vec![mm(to.x, to.y)]),
                            PathSegment::LineTo(to) => strokes.last_mut().unwrap().push(mm(to.x, to.y)),
                            other => panic!("a plot has only lines, not {other:?}"),
                        }
                    }
                }
                _ => panic!("a plot has only paths"),
            }
        }
    }
    let mut strokes = Vec::new();
    walk(usvg::Tree::from_str(text, &Default::default(), &Default::default()).unwrap().root(), &mut strokes);
    strokes
}

/// The words of a line of G-code, without its comment.
pub fn gcode_words(line: &str) -> Vec<(char, f64)> {
    let code = line.split(['(', ';']).next().unwrap().split_whitespace();
    code.map_while(|word| Some((word.chars().next()?, word[1..].parse().ok()?))).collect()
}

/// The strokes of G-code in machine coordinates, with arcs followed in small steps.
pub fn of_gcode(text: &str) -> Strokes {
    let mut strokes = Strokes::new();
    for words in text.lines().map(gcode_words) {
        let get = |letter: char| words.iter().find(|word| word.0 == letter).map(|word| word.1);
        let (Some(mode), Some(x), Some(y)) = (get('G'), get('X'), get('Y')) else { continue };
        if mode == 0.0 {
            strokes.push(Vec::new());
        }
        let stroke = strokes.last_mut().unwrap();
        if let (Some(i), Some(j), Some(&from)) = (get('I'), get('J'), stroke.last()) {
            let center = [from[0] + i, from[1] + j];
            let (start, end) = (libm::atan2(-j, -i), libm::atan2(y - center[1], x - center[0]));
            let sign = if mode == 3.0 { 1.0 } else { -1.0 };
            let (sweep, radius) =
                (((end - start) * sign).rem_euclid(std::f64::consts::TAU) * sign, distance(from, center));
            assert!((distance([x, y], center) - radius).abs() < 0.005, "GRBL refuses an arc with two radii");
            let angles = (1..32).map(|step| start + sweep * f64::from(step) / 32.0);
            stroke.extend(
                angles.map(|angle| {
                    [center[0] + radius * libm::cos(angle), center[1] + radius * libm::sin(angle)]
                }),
            );
        }
        stroke.push([x, y]);
    }
    strokes.retain(|stroke| stroke.len() > 1);
    strokes
}

/// The strokes of HPGL in millimetres, with y up. Every number must be whole, as an early plotter needs.
pub fn of_hpgl(text: &str) -> Strokes {
    let mut strokes = Strokes::new();
    let mut at = [0.0, 0.0];
    let mut is_down = false;
    let mut is_relative = false;
    for command in text.split(';').map(str::trim).filter(|command| command.len() >= 2) {
        let (name, numbers) = command.split_at(2);
        match name {
            "PU" => is_down = false,
            "PD" if !is_down => {
                is_down = true;
                strokes.push(vec![at]);
            }
            "PA" | "PR" => is_relative = name == "PR",
            "PD" | "AR" => {}
            _ => continue,
        }
        let numbers = numbers.split_terminator(',').map(|number| f64::from(number.parse::<i32>().unwrap()));
        let numbers: Vec<f64> = numbers.collect();
        let mut go = |to: Xy| {
            if is_down {
                strokes.last_mut().unwrap().push(to);
            }
            to
        };
        if let ("AR", &[x, y, degrees, chord_degrees]) = (name, &numbers[..]) {
            let center = [at[0] + x / 40.0, at[1] + y / 40.0];
            let radius = distance(at, center);
            let chords = (degrees.abs() / chord_degrees).ceil();
            for chord in 1..=chords as u32 {
                let angle = libm::atan2(-y, -x) + (degrees * f64::from(chord) / chords).to_radians();
                at = go([center[0] + radius * libm::cos(angle), center[1] + radius * libm::sin(angle)]);
            }
            continue;
        }
        for pair in numbers.chunks(2) {
            let from = if is_relative { at } else { [0.0, 0.0] };
            at = go([from[0] + pair[0] / 40.0, from[1] + pair[1] / 40.0]);
        }
    }
    strokes
}

pub fn mapped(strokes: &Strokes, map: impl Fn(Xy) -> Xy) -> Strokes {
    strokes.iter().map(|stroke| stroke.iter().copied().map(&map).collect()).collect()
}

pub fn distance(a: Xy, b: Xy) -> f64 {
    ((a[0] - b[0]) * (a[0] - b[0]) + (a[1] - b[1]) * (a[1] - b[1])).sqrt()
}

pub fn length(strokes: &Strokes) -> f64 {
    strokes.iter().flat_map(|stroke| stroke.windows(2)).map(|pair| distance(pair[0], pair[1])).sum()
}

/// Left, top, right and bottom.
pub fn bounds(strokes: &Strokes) -> [f64; 4] {
    let empty = [f64::MAX, f64::MAX, f64::MIN, f64::MIN];
    strokes.iter().flatten().fold(empty, |[l, t, r, b], &[x, y]| [l.min(x), t.min(y), r.max(x), b.max(y)])
}

fn between(a: Xy, b: Xy, t: f64) -> Xy {
    [a[0] + (b[0] - a[0]) * t, a[1] + (b[1] - a[1]) * t]
}

/// How far `point` is from the nearest ink.
pub fn clearance(point: Xy, strokes: &Strokes) -> f64 {
    let to_segment = |pair: &[Xy]| {
        let (a, b) = (pair[0], pair[1]);
        let along = (point[0] - a[0]) * (b[0] - a[0]) + (point[1] - a[1]) * (b[1] - a[1]);
        distance(point, between(a, b, (along / (distance(a, b) * distance(a, b)).max(1e-30)).clamp(0.0, 1.0)))
    };
    strokes.iter().flat_map(|stroke| stroke.windows(2)).map(to_segment).fold(f64::INFINITY, f64::min)
}

/// Points along the ink: every vertex, and some between.
pub fn samples(strokes: &Strokes) -> impl Iterator<Item = Xy> {
    let pairs = strokes.iter().flat_map(|stroke| stroke.windows(2));
    pairs.flat_map(|pair| [0.0, 0.13, 0.37, 0.5, 0.71, 0.93, 1.0].map(|t| between(pair[0], pair[1], t)))
}

/// How far the ink of either strays from the other.
pub fn gap(a: &Strokes, b: &Strokes) -> f64 {
    let stray =
        |from: &Strokes, to: &Strokes| samples(from).map(|point| clearance(point, to)).fold(0.0, f64::max);
    stray(a, b).max(stray(b, a))
}
