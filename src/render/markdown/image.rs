//! The pictures that a text shows.

use std::collections::BTreeMap;

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use serde::{Deserialize, Serialize};
use sha2::{Digest, Sha256};

use crate::locale::{Message, message};
use crate::source::words;

/// By the path that the text gives.
pub(crate) type Images = BTreeMap<String, Image>;

/// A picture in a format that browsers show. It is stored as Base64.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
pub(crate) struct Image {
    encoding: Encoding,
    bytes: Vec<u8>,
    /// Made from its contents, so that it says nothing of them and is safe anywhere.
    file_name: String,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Encoding {
    Png,
    Jpeg,
    Gif,
    Svg,
}

impl Image {
    /// Tells the format by the contents, whatever the file is called.
    pub(crate) fn new(bytes: Vec<u8>) -> Result<Self, Message> {
        let start = String::from_utf8_lossy(&bytes[..bytes.len().min(2_000)]);
        let (encoding, extension) = if bytes.starts_with(b"\x89PNG\r\n\x1a\n") {
            (Encoding::Png, "png")
        } else if bytes.starts_with(b"\xff\xd8\xff") {
            (Encoding::Jpeg, "jpg")
        } else if bytes.starts_with(b"GIF8") {
            (Encoding::Gif, "gif")
        } else if start.contains("<svg") {
            (Encoding::Svg, "svg")
        } else {
            return Err(message!(markdown_image_format));
        };
        let file_name = format!("{}.{extension}", words::hex(&Sha256::digest(&bytes)[..8]));
        Ok(Image { encoding, bytes, file_name })
    }

    /// Whether a text names an image by its address on the web.
    pub(crate) fn is_remote(path: &str) -> bool {
        ["https://", "http://"].iter().any(|scheme| path.starts_with(scheme))
    }

    pub(crate) fn bytes(&self) -> &[u8] {
        &self.bytes
    }

    pub(crate) fn file_name(&self) -> &str {
        &self.file_name
    }

    /// Whether pdflatex can include it.
    pub(crate) fn suits_latex(&self) -> bool {
        match self.encoding {
            Encoding::Png | Encoding::Jpeg => true,
            Encoding::Gif | Encoding::Svg => false,
        }
    }

    /// An address that holds the picture itself.
    pub(crate) fn data_url(&self) -> String {
        let subtype = match self.encoding {
            Encoding::Png => "png",
            Encoding::Jpeg => "jpeg",
            Encoding::Gif => "gif",
            Encoding::Svg => "svg+xml",
        };
        format!("data:image/{subtype};base64,{}", STANDARD.encode(&self.bytes))
    }
}

impl From<Image> for String {
    fn from(image: Image) -> Self {
        STANDARD.encode(image.bytes)
    }
}

impl TryFrom<String> for Image {
    type Error = Message;

    fn try_from(stored: String) -> Result<Self, Message> {
        Image::new(STANDARD.decode(stored).map_err(Message::verbatim)?)
    }
}
