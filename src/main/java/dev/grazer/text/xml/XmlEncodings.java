package dev.grazer.text.xml;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.ctc.wstx.io.InputBootstrapper;
import com.ctc.wstx.io.ReaderBootstrapper;
import com.ctc.wstx.io.StreamBootstrapper;
import dev.grazer.text.TextFiles.ByteOrderMark;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.nio.charset.Charset;
import java.util.Optional;
import java.util.regex.Pattern;

/** An editor that saves in another encoding leaves the declaration as it was. Where the bytes disprove it, they win. */
final class XmlEncodings {
    private static final int LOOK_AHEAD = 100;
    private static final Pattern WIDE_DECLARED_IN_NARROW =
            Pattern.compile("<\\?xml[^>]*encoding\\s*=\\s*.(?i:utf-?(16|32)|unicode)");

    private XmlEncodings() {}

    static InputBootstrapper decoderFor(InputStream in) throws IOException {
        PushbackInputStream bytes = new PushbackInputStream(in, LOOK_AHEAD);
        byte[] start = bytes.readNBytes(LOOK_AHEAD);
        bytes.unread(start);
        Optional<ByteOrderMark> mark = ByteOrderMark.of(start);
        if (mark.isPresent()) {
            bytes.skipNBytes(mark.get().length());
            return fixed(mark.get().charset(), bytes);
        }
        if (WIDE_DECLARED_IN_NARROW.matcher(new String(start, ISO_8859_1)).lookingAt()) {
            return fixed(UTF_8, bytes);
        }
        return StreamBootstrapper.getInstance(null, null, bytes);
    }

    private static InputBootstrapper fixed(Charset charset, InputStream bytes) {
        return ReaderBootstrapper.getInstance(null, null, new InputStreamReader(bytes, charset.newDecoder()), null);
    }
}
