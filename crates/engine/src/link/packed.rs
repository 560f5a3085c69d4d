//! Long ideals in links: UTF-8, compressed by zlib, in URL-safe Base64. The checksum tells when a link was cut short.

use std::{cell::RefCell, rc::Rc};

use base64::{Engine, engine::general_purpose::URL_SAFE_NO_PAD};
use miniz_oxide::{
    deflate::compress_to_vec_zlib,
    inflate::{TINFLStatus, decompress_to_vec_zlib_with_limit},
};
use staircase_notation::MAX_TEXT_BYTES;

use crate::Request;

/// An ideal up to this many bytes stays readable.
const READABLE: usize = 600;

thread_local! {
    /// The address is written at every step, and the ideal seldom changes in between.
    static LAST: RefCell<(Rc<Request>, String)> = RefCell::default();
}

pub(super) fn pack(request: &Rc<Request>) -> Option<String> {
    (request.ideal.len() > READABLE).then(|| {
        LAST.with_borrow_mut(|(last, packed)| {
            if !Rc::ptr_eq(last, request) && last.ideal != request.ideal {
                let effort = if request.ideal.len() < 100_000 { 9 } else { 1 };
                *packed = URL_SAFE_NO_PAD.encode(compress_to_vec_zlib(request.ideal.as_bytes(), effort));
            }
            *last = request.clone();
            packed.clone()
        })
    })
}

pub(super) fn unpack(packed: &str) -> Result<String, &'static str> {
    const DAMAGED: &str = "is cut short or damaged";
    let compressed = URL_SAFE_NO_PAD.decode(packed.trim_end_matches('=')).or(Err(DAMAGED))?;
    let bytes = decompress_to_vec_zlib_with_limit(&compressed, MAX_TEXT_BYTES).map_err(|error| match error.status {
        TINFLStatus::HasMoreOutput => "is longer than the limit of 64 MB",
        _ => DAMAGED,
    })?;
    String::from_utf8(bytes).or(Err(DAMAGED))
}
