//! PNG, GIF, APNG and numbered frames, decoded again.

#![cfg(feature = "cli")]

use std::io::Cursor;

use crate::common::Folder;

type Pixels = Vec<[u8; 3]>;

/// Every frame of a PNG as it would be shown, with its delay in seconds.
fn png_frames(file: &[u8]) -> Vec<(Pixels, f64)> {
    let mut reader = png::Decoder::new(Cursor::new(file)).read_info().unwrap();
    let (width, height) = (reader.info().width as usize, reader.info().height as usize);
    let (mut screen, mut buffer) = (vec![[0; 3]; width * height], vec![0; width * height * 3]);
    let count = reader.info().animation_control.map_or(1, |control| control.num_frames);
    let frame = |_| {
        let size = reader.next_frame(&mut buffer).unwrap();
        let control = reader.info().frame_control.unwrap_or_default();
        for (i, pixel) in buffer[..size.buffer_size()].chunks(3).enumerate() {
            let (x, y) = (
                control.x_offset as usize + i % size.width as usize,
                control.y_offset as usize + i / size.width as usize,
            );
            screen[y * width + x].copy_from_slice(pixel);
        }
        (screen.clone(), f64::from(control.delay_num) / f64::from(control.delay_den))
    };
    (0..count).map(frame).collect()
}

/// Every frame of a looping GIF as it would be shown, with its delay in hundredths.
fn gif_frames(file: &[u8]) -> Vec<(Pixels, u16)> {
    let mut decoder = gif::DecodeOptions::new().read_info(file).unwrap();
    let (width, palette) = (usize::from(decoder.width()), decoder.global_palette().unwrap().to_vec());
    let (mut screen, mut frames) = (vec![[0; 3]; width * usize::from(decoder.height())], Vec::new());
    while let Some(frame) = decoder.read_next_frame().unwrap() {
        assert!(frame.palette.is_none() && frame.dispose == gif::DisposalMethod::Keep);
        for (i, &index) in
            frame.buffer.iter().enumerate().filter(|(_, index)| Some(**index) != frame.transparent)
        {
            let (x, y) = (
                usize::from(frame.left) + i % usize::from(frame.width),
                usize::from(frame.top) + i / usize::from(frame.width),
            );
            screen[y * width + x].copy_from_slice(&palette[usize::from(index) * 3..][..3]);
        }
        frames.push((screen.clone(), frame.delay));
    }
    assert_eq!(decoder.repeat(), gif::Repeat::Infinite);
    frames
}

fn still(folder: &Folder, name: &str) -> Pixels {
    png_frames(&folder.bytes(name)).remove(0).0
}

fn psnr(a: &Pixels, b: &Pixels) -> f64 {
    assert_eq!(a.len(), b.len());
    let errors = a.as_flattened().iter().zip(b.as_flattened()).map(|(a, b)| u64::from(a.abs_diff(*b)).pow(2));
    10.0 * libm::log10(255.0 * 255.0 * 3.0 * a.len() as f64 / errors.sum::<u64>() as f64)
}

fn by_resvg(svg: &str, width: u32, height: u32) -> Pixels {
    let tree = usvg::Tree::from_data(svg.as_bytes(), &Default::default(), &Default::default()).unwrap();
    let mut pixmap = resvg::tiny_skia::Pixmap::new(width, height).unwrap();
    let scale = width as f32 / tree.size().width();
    resvg::render(&tree, usvg::Transform::from_scale(scale, scale), &mut pixmap.as_mut());
    pixmap.pixels().iter().map(|pixel| [pixel.red(), pixel.green(), pixel.blue()]).collect()
}

#[test]
fn a_gif_and_an_apng_show_the_numbered_frames_at_the_right_pace() {
    for art in [
        "lsystem --preset plant-b --animate seasons",
        "truchet --columns 4",
        "life --size 20x20",
        "lsystem --preset koch --vary style=ink,blueprint,print,ink,ink,luminous,natural",
    ] {
        let folder = Folder::new();
        folder.run(&format!("{art} --frames 7 --fps 30 --width 120 -o a.gif -o a.apng -o frames/%02d.png"));
        assert_eq!(
            folder.names("frames"),
            ["00.png", "01.png", "02.png", "03.png", "04.png", "05.png", "06.png"]
        );
        let (gif, apng) = (gif_frames(&folder.bytes("a.gif")), png_frames(&folder.bytes("a.apng")));
        let place =
            |chunk: &[u8]| folder.bytes("a.apng").windows(4).position(|bytes| bytes == chunk).unwrap();
        assert!(place(b"IDAT") < place(b"tEXt"), "ffmpeg would take it for a still");
        assert_eq!(gif.iter().map(|frame| frame.1).collect::<Vec<_>>(), [3, 4, 3, 3, 4, 3, 3]);
        assert!(apng.len() == 7 && (apng.iter().map(|frame| frame.1).sum::<f64>() - 0.233).abs() < 1e-9);
        for i in 0..7 {
            let right = still(&folder, &format!("frames/0{i}.png"));
            assert!(
                apng[i].0 == right && psnr(&gif[i].0, &right) > 38.0,
                "{art}, frame {i}: {} dB",
                psnr(&gif[i].0, &right)
            );
        }
        assert!(gif[1].0 != gif[4].0, "{art}");
    }
}

#[test]
fn drawing_directly_agrees_with_resvg() {
    // Numbered frames are drawn directly. An SVG holds a grid as our own image of it, so grids are tested below.
    for art in ["truchet --columns 6", "lsystem --preset blossom", "tree --scenery ground"] {
        let folder = Folder::new();
        folder.run(&format!("{art} --vary seed=1 --width 1400 -o direct%d.png"));
        folder.run(&format!("{art} --width 1400 --look picture -o still.png -o still.svg"));
        let right = by_resvg(&folder.text("still.svg"), 1400, 1980);
        for name in ["direct0.png", "still.png"] {
            let agreement = psnr(&still(&folder, name), &right);
            assert!(agreement > 35.0, "{art}, {name}: {agreement} dB");
        }
    }
}

/// A style whose grids run from white at tone 0 to black at tone 1.
const GREY_STYLE: &str = r##"{"version": 1, "paper": "#fff", "pens": [{"name": "k", "color": "#000", "width_mm": 0.3}],
    "roles": {"line": {"ramp": ["#fff", "#000"], "pens": ["k"]}}}"##;

#[test]
fn a_grid_of_cells_looks_as_resvg_draws_the_same_rounded_squares() {
    // A pattern that fills its grid, on a page where each cell is 10 mm and the margin is one cell.
    let rows = ["oo..o", ".o.o.", "o..oo", "..o.o"];
    let squares = rows.iter().enumerate().flat_map(|(row, cells)| {
        cells.match_indices('o').map(move |(column, _)| {
            let (x, y) = (11 + 10 * column, 11 + 10 * row);
            format!(r#"<rect x="{x}" y="{y}" width="8" height="8" rx="2"/>"#)
        })
    });
    let svg = format!(
        r#"<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 70 60"><rect width="70" height="60" fill="white"/>{}</svg>"#,
        squares.collect::<String>()
    );
    let folder = Folder::new();
    folder.write("grey.json", GREY_STYLE).write("cells.rle", rows.join("$").replace('.', "b") + "!");
    // Cells that are a whole number of pixels wide, and cells that are not.
    for (width, height) in [(700, 600), (308, 264)] {
        folder.run(&format!(
            "life --pattern cells.rle --size 5x4 --steps 0 --gap 0.2 --roundness 0.5 --style grey.json \
             --paper 70x60mm --margin 10 --width {width} -o a.png"
        ));
        let agreement = psnr(&still(&folder, "a.png"), &by_resvg(&svg, width, height));
        assert!(agreement > 35.0, "{width} pixels: {agreement} dB");
    }
}

#[test]
fn a_smooth_grid_looks_as_resvg_enlarges_its_cells() {
    use base64::Engine;
    const ART: &str = "reaction --size 40x56 --steps 600 --start noise --relief 0 --style grey.json --paper 40x56mm --margin 0";
    let folder = Folder::new();
    folder.write("grey.json", GREY_STYLE);
    // With one pixel to a cell, the painter has nothing to interpolate.
    folder.run(&format!("{ART} --width 40 -o cells.png"));
    folder.run(&format!("{ART} --width 600 -o large.png"));
    let cells = base64::engine::general_purpose::STANDARD.encode(folder.bytes("cells.png"));
    let svg = format!(
        r#"<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 40 56"><image width="40" height="56" href="data:image/png;base64,{cells}"/></svg>"#
    );
    let large = still(&folder, "large.png");
    assert!(large.iter().any(|pixel| pixel[0] < 100) && large.iter().any(|pixel| pixel[0] > 200));
    let agreement = psnr(&large, &by_resvg(&svg, 600, 840));
    assert!(agreement > 33.0, "{agreement} dB");
}

#[test]
fn a_shape_far_larger_than_the_page_is_drawn() {
    let folder = Folder::new();
    let svg = r#"<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 100 100"><path d="M-1e7 -1e7L1e7 1e7V-1e7z"/></svg>"#;
    folder.write("in.svg", svg).run("optimize in.svg --width 100 -o a.png");
    let pixels = still(&folder, "a.png");
    assert_eq!((pixels[99], pixels[9900]), ([0; 3], [255; 3]));
}

#[test]
fn the_pen_at_work_only_adds_ink_and_ends_on_the_plot() {
    let folder = Folder::new();
    folder.run("lsystem --preset plant-a --iterations 3 --animate draw --frames 10 -o %d.svg -o whole.svg");
    let strokes: Vec<_> =
        (0..10).map(|i| crate::common::ink::of_svg(&folder.text(&format!("{i}.svg")))).collect();
    assert!(strokes[..9].iter().map(crate::common::ink::length).is_sorted_by(|a, b| a < b));
    assert_eq!(strokes[9], crate::common::ink::of_svg(&folder.text("whole.svg")));
}

#[test]
fn a_png_has_the_size_and_the_look_that_were_asked_for() {
    let folder = Folder::new();
    for (options, size, per_metre) in
        [("--dpi 25.4", (210, 297), 1000), ("--width 100 --paper 50x20mm --margin 1", (100, 40), 2000)]
    {
        folder.run(&format!("truchet {options} -o a.png"));
        let reader = png::Decoder::new(Cursor::new(folder.bytes("a.png"))).read_info().unwrap();
        assert_eq!((reader.info().size(), reader.info().pixel_dims.unwrap().xppu), (size, per_metre));
    }
    let has_colour = |options: &str| {
        folder.run(&format!("truchet --style ink --width 600 {options} -o a.png"));
        still(&folder, "a.png").iter().any(|[red, green, _]| red.abs_diff(*green) > 20)
    };
    assert!(has_colour("--show-travel") && !has_colour("--look plot"));
}
