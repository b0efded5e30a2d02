//! Photographs as files: what is read, what is refused, and what a recipe carries of them.

#![cfg(feature = "cli")]

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use image::codecs::jpeg::JpegEncoder;
use image::{DynamicImage, ImageEncoder, ImageFormat, RgbImage, imageops};

use crate::common::Folder;
use crate::common::pictures::{encoded, painted, png, portrait};

const SMALL: &str = "--paper 80x100mm --margin 0";
const CAMERA: &[u8] = b"Secret Camera 3000";

/// The file that the recipe carries for a photograph.
fn carried(file: &[u8], flags: &str) -> Vec<u8> {
    let folder = Folder::new();
    // The name is wrong for most of them, and in capitals.
    folder.write("in.JPG", file).run(&format!("photo in.JPG {flags} --save-recipe recipe.json"));
    let url = folder.json("recipe.json")["generator"]["photo"]["image"].as_str().unwrap().to_owned();
    STANDARD.decode(url.strip_prefix("data:image/png;base64,").unwrap()).unwrap()
}

fn as_read(file: &[u8]) -> RgbImage {
    image::load_from_memory(&carried(file, "")).unwrap().to_rgb8()
}

fn mean_difference(a: &RgbImage, b: &RgbImage) -> f64 {
    assert_eq!(a.dimensions(), b.dimensions());
    a.iter().zip(b.iter()).map(|(a, b)| f64::from(a.abs_diff(*b))).sum::<f64>() / a.len() as f64
}

/// With EXIF data that holds an orientation, and the name of a camera after it.
fn jpeg(picture: &RgbImage, orientation: u8) -> Vec<u8> {
    let exif =
        [b"II*\0\x08\0\0\0\x01\0\x12\x01\x03\0\x01\0\0\0", &[orientation, 0, 0, 0, 0, 0, 0, 0][..], CAMERA]
            .concat();
    let mut file = Vec::new();
    let mut encoder = JpegEncoder::new_with_quality(&mut file, 98);
    encoder.set_exif_metadata(exif).unwrap();
    encoder.encode_image(picture).unwrap();
    file
}

#[test]
fn every_layout_of_pixels_gives_the_same_picture() {
    let color = DynamicImage::from(portrait());
    let grey = DynamicImage::from(color.to_luma8());
    for file in [
        png(color.to_rgba8()),
        png(color.to_rgb16()),
        png(color.to_rgba16()),
        encoded(portrait(), ImageFormat::WebP),
    ] {
        assert_eq!(as_read(&file), portrait());
    }
    for file in [png(grey.clone()), png(grey.to_luma16()), png(grey.to_luma_alpha16())] {
        assert_eq!(as_read(&file), grey.to_rgb8());
    }
}

#[test]
fn each_exif_orientation_is_turned_upright_and_the_exif_data_is_not_kept() {
    let upright = portrait();
    let mirrored = imageops::flip_horizontal(&upright);
    let stored = [
        upright.clone(),
        mirrored.clone(),
        imageops::rotate180(&upright),
        imageops::rotate180(&mirrored),
        imageops::rotate270(&mirrored),
        imageops::rotate270(&upright),
        imageops::rotate90(&mirrored),
        imageops::rotate90(&upright),
    ];
    for (orientation, stored) in (1..).zip(stored) {
        let file = jpeg(&stored, orientation);
        assert!(mean_difference(&as_read(&file), &upright) < 1.5, "{orientation}");
        assert!(!carried(&file, "").windows(CAMERA.len()).any(|part| part == CAMERA));
    }
}

#[test]
fn a_recipe_keeps_only_the_pixels_that_the_pen_can_show() {
    let large = png(painted(1500, 1000, |x, y| [x, y, 0.5]));
    let size = |flags: &str| image::load_from_memory(&carried(&large, flags)).unwrap().to_rgb8().dimensions();
    // 267 mm at 0.3 mm, whichever way the page is turned.
    assert_eq!(size(""), (890, 593));
    assert_eq!(size("--pen-width 0.2"), (1335, 890));
    assert_eq!(size("--paper a1"), (1500, 1000));
}

#[test]
fn render_remakes_the_same_bytes_without_the_file_on_any_number_of_threads() {
    let folder = Folder::new();
    folder.write("in.jpg", jpeg(&portrait(), 6));
    folder.run("photo in.jpg --paper 60x50mm --margin 2 --pens red,black --max-time 3min --width 300 --threads 1 -o a.svg -o a.png");
    std::fs::remove_file(folder.path("in.jpg")).unwrap();
    folder.run("render a.png --threads 3 -o b.svg");
    folder.run("render a.svg -o b.png");
    assert!(folder.bytes("a.svg") == folder.bytes("b.svg") && folder.bytes("a.png") == folder.bytes("b.png"));
}

#[test]
fn an_omitted_photograph_is_in_no_file_and_has_to_be_given_again() {
    let folder = Folder::new();
    folder.write("in.png", png(portrait()));
    folder.run(&format!("photo in.png {SMALL} --omit-photo --frames 2 -o a.svg -o a.png -o a.gif --save-recipe a.json --report r.json"));
    for name in ["a.svg", "a.png", "a.gif", "a.json", "r.json"] {
        assert!(!String::from_utf8_lossy(&folder.bytes(name)).contains("data:"), "{name}");
    }
    folder.fails("render a.svg -o b.svg", 2, "--image: this recipe was saved with --omit-photo");
    folder.run("render a.svg --image in.png -o b.svg");
    assert!(folder.bytes("a.svg") == folder.bytes("b.svg"));
}

#[test]
fn the_library_takes_a_data_url_and_never_a_path() {
    let url = format!("data:image/jpeg;base64,{}", STANDARD.encode(jpeg(&portrait(), 1)));
    let recipe = inkgrove::Recipe::new("photo").unwrap().with("paper", "a6").unwrap();
    assert!(recipe.with("image", "/etc/passwd").unwrap_err().to_string().contains("never as a path"));
    let (scene, _) = recipe.with("image", &url).unwrap().scene().unwrap();
    let (plot, _) = inkgrove::PenWork::default().plot(&scene, &recipe.style()).unwrap();
    assert!(plot.layers()[0].strokes().len() > 50);
}

#[test]
fn a_file_that_is_cut_off_anywhere_is_refused() {
    let folder = Folder::new();
    for file in [jpeg(&portrait(), 1), png(portrait()), encoded(portrait(), ImageFormat::WebP)] {
        for kept in [20, file.len() / 2, file.len() - 3] {
            folder.write("in", &file[..kept]).fails("photo in -o out.svg", 1, "in: this image is cut off");
        }
        // Phones add a video after the end.
        assert!(mean_difference(&as_read(&[&file[..], b"\0\0\0\x18ftypmp42"].concat()), &portrait()) < 1.5);
    }
}

#[test]
fn what_cannot_be_read_is_named_with_what_to_do() {
    let folder = Folder::new();
    let files: [(&[u8], &str); 7] = [
        (b"\0\0\0\x18ftypheic\0\0\0\0", "HEIC"),
        (b"\0\0\0\x18ftypcrx \0\0\0\0", "RAW"),
        (b"II*\0\x10\0\0\0CR\x02\0", "RAW"),
        (b"FUJIFILMCCD-RAW 0201", "export it from your photo program as JPEG"),
        (b"GIF89a", "a GIF"),
        (b"<svg/>", "inkgrove optimize"),
        (b"", "empty"),
    ];
    for (file, said) in files {
        folder.write("in.jpg", file).fails("photo in.jpg -o out.svg", 1, said);
    }
    // Only its header is that of a large image.
    let mut huge = jpeg(&portrait(), 1);
    let frame = huge.windows(2).position(|marker| marker == b"\xff\xc0").unwrap();
    huge[frame + 5..frame + 9].copy_from_slice(&[0x30, 0, 0x30, 0]);
    folder.write("in.jpg", huge).fails("photo in.jpg -o out.svg", 1, "120,000,000 pixels in a photograph");

    folder.write("in.jpg", jpeg(&portrait(), 1));
    for command in ["optimize", "render"] {
        folder.fails(&format!("{command} in.jpg -o out.svg"), 1, "use `inkgrove photo`");
    }
}

#[test]
fn no_output_replaces_the_photograph() {
    let folder = Folder::new();
    folder.write("in.png", png(portrait()));
    for line in ["photo in.png -o ./in.png", "truchet --guide in.png -o a.svg --report in.png"] {
        folder.fails(line, 2, "is the photograph itself");
    }
    assert_eq!(folder.bytes("in.png"), png(portrait()));
}
