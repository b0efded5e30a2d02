//! PDF, video and `--height`. A script stands in for ffmpeg; `tests/peers/outputs.py` uses the real one, and poppler.

#![cfg(feature = "cli")]

use std::io::Read;

use crate::common::Folder;

const TILES: &str = "truchet --columns 3 --paper 60x40mm --margin 3";
const LINE: &str = r#"<svg xmlns="http://www.w3.org/2000/svg" width="2in" height="1in" viewBox="0 0 50.8 25.4">
<path d="M5 6L45 7.25" stroke="red" stroke-width=".5"/></svg>"#;

#[test]
fn a_pdf_has_its_true_size_and_vectors() {
    let folder = Folder::new();
    folder.write("in.svg", LINE).run("optimize in.svg --effort none -o a.pdf");
    assert!(String::from_utf8_lossy(&folder.bytes("a.pdf")).contains("/MediaBox [0 0 144 72]"));
    let file = folder.bytes("a.pdf");
    let start = file.windows(7).position(|bytes| bytes == b"stream\n").unwrap() + 7;
    let mut content = String::new();
    flate2::read::ZlibDecoder::new(&file[start..]).read_to_string(&mut content).unwrap();
    assert!(content.starts_with("2.83464567 0 0 -2.83464567 0 72.0000 cm\n"), "{content}");
    assert!(content.ends_with("1 0 0 RG 0.5 w\n5 6 m\n45 7.25 l\nS\n"), "{content}");
    folder.fails("render a.pdf -o b.png", 1, "holds no recipe");
}

#[test]
fn a_generated_pdf_renders_again_to_the_same_bytes() {
    let folder = Folder::new();
    for art in [TILES, "life --size 20 --steps 3", "truchet --columns 2 --paper a6 --look plot"] {
        folder.run(&format!("{art} --threads 1 --strict -o a.pdf"));
        folder.run("render a.pdf --strict -o b.pdf");
        assert!(folder.bytes("a.pdf") == folder.bytes("b.pdf"), "{art}");
    }
}

#[test]
fn a_width_and_a_height_centre_the_page_on_its_paper() {
    let folder = Folder::new();
    let image = |options: &str, name: &str| {
        folder.run(&format!("forest --paper 60x40mm --margin 0 --paper-color navy {options}"));
        image::open(folder.path(name)).unwrap().into_rgb8()
    };
    for (output, name) in
        [("-o a.png", "a.png"), ("--frames 1 -o %d.png", "0.png"), ("--frames 1 -o a.apng", "a.apng")]
    {
        let alone = image(&format!("--height 80 {output}"), name);
        assert_eq!(alone.dimensions(), (120, 80));
        let tall = image(&format!("--width 120 --height 200 {output}"), name);
        assert_eq!(tall.dimensions(), (120, 200));
        let mut difference = 0;
        for (x, y, pixel) in tall.enumerate_pixels() {
            match y.checked_sub(60).and_then(|y| alone.get_pixel_checked(x, y)) {
                Some(own) => difference += u32::from(own[1].abs_diff(pixel[1])),
                None => assert_eq!(pixel.0, [0, 0, 128], "{output} {x} {y}"),
            }
        }
        assert!(difference < 120 * 80, "{output}: {difference}");
    }
    folder.fails(&format!("{TILES} --height 80 --dpi 90 -o b.png"), 2, "either");
    folder.fails(&format!("{TILES} --height 80 --strict -o b.svg"), 1, "--height has no effect");
}

#[cfg(unix)]
mod with_a_script_for_ffmpeg {
    use std::os::unix::fs::PermissionsExt;
    use std::process::Command;
    use std::time::Duration;

    use super::*;

    /// A command whose only ffmpeg lists `libx264` as its encoder, and otherwise runs `script`.
    fn command(folder: &Folder, script: &str, line: &str) -> Command {
        let lists = "case \"$*\" in *-encoders*) echo ' V..... libx264 H.264'; exit;; esac";
        // A file that this process holds open for writing could not be run while other tests fork.
        folder.write("script", format!("#!/bin/sh\nPATH=/usr/bin:/bin\n{lists}\n{script}\n"));
        assert!(
            Command::new("cp")
                .arg(folder.path("script"))
                .arg(folder.path("ffmpeg"))
                .status()
                .unwrap()
                .success()
        );
        std::fs::set_permissions(folder.path("ffmpeg"), PermissionsExt::from_mode(0o755)).unwrap();
        let mut command = folder.command(&format!("{TILES} {line}"));
        command.env("PATH", folder.path(""));
        command
    }

    #[test]
    fn it_gets_every_frame_with_even_sides() {
        let folder = Folder::new();
        let line = "--frames 4 --fps 12 --width 301 --quiet -o a.mp4 -o %d.png";
        assert!(command(&folder, "echo \"$*\" > arguments; cat", line).status().unwrap().success());
        assert!(folder.text("arguments").contains("-video_size 300x200 -framerate 12 "));
        let raw = folder.bytes("a.mp4");
        assert_eq!(raw.len(), 4 * 300 * 200 * 4);
        let last = image::open(folder.path("3.png")).unwrap().crop_imm(0, 0, 300, 200).into_rgba8();
        let difference: u32 =
            raw[3 * last.len()..].iter().zip(&*last).map(|(a, b)| u32::from(a.abs_diff(*b))).sum();
        assert!(difference < 300 * 200 / 10, "{difference}");
    }

    #[test]
    fn each_way_of_failing_is_told_and_leaves_no_file() {
        for (script, output, why) in [
            ("echo half; echo 'out of memory' >&2; exit 3", "a.mp4", "out of memory"),
            ("head -c 300000 /dev/zero >&2; cat >/dev/null; exit 1", "a.mp4", "ffmpeg failed"),
            ("echo half", "a.mp4", "stopped before the last frame"),
            ("cat >/dev/null", "a.mp4", "no video"),
            ("cat", "a.webm", "no libvpx-vp9 encoder"),
        ] {
            let folder = Folder::new();
            let done =
                command(&folder, script, &format!("--frames 3 -o a.svg -o {output}")).output().unwrap();
            assert!(
                done.status.code() == Some(1) && String::from_utf8_lossy(&done.stderr).contains(why),
                "{script}"
            );
            assert_eq!(folder.names(""), ["ffmpeg", "script"]);
        }
        // That there is none comes before any work, even reading.
        let folder = Folder::new();
        let done =
            folder.command("optimize absent.svg -o a.mp4").env("PATH", folder.path("")).output().unwrap();
        assert!(String::from_utf8_lossy(&done.stderr).contains("needs ffmpeg"));
    }

    #[test]
    fn an_interrupt_ends_it_too() {
        let folder = Folder::new();
        let script = "head -c 1 >/dev/null; echo $$ > new; mv new pid; exec sleep 60";
        let mut running = command(&folder, script, "--frames 3 -o a.mp4").spawn().unwrap();
        while !folder.path("pid").exists() {
            assert!(running.try_wait().unwrap().is_none());
            std::thread::sleep(Duration::from_millis(20));
        }
        let signal =
            |how: &str| Command::new("sh").args(["-c", &format!("kill {how}")]).output().unwrap().status;
        signal(&format!("-INT {}", running.id()));
        assert_eq!(running.wait().unwrap().code(), Some(130));
        assert!(!signal(&format!("-0 {}", folder.text("pid"))).success());
        assert_eq!(folder.names(""), ["ffmpeg", "pid", "script"]);
    }
}
