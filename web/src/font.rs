//! The face in which mathematics is set. It travels inside the wasm, so it loads wherever the playground does.

use std::sync::Once;

use web_sys::{FontFace, window};

pub(crate) const MATH: &str = "'Staircase Math', 'STIX Two Text', 'Times New Roman', serif";
pub(crate) const PROSE: &str = "Inter, system-ui, sans-serif";

pub(crate) fn install() {
    static INSTALLED: Once = Once::new();
    INSTALLED.call_once(|| {
        let face = FontFace::new_with_u8_array("Staircase Math", include_bytes!("../font/math.woff2"));
        if let (Ok(face), Some(document)) = (face, window().and_then(|window| window.document())) {
            // Without the face, the next family in the list serves.
            _ = document.fonts().add(&face);
        }
    });
}
