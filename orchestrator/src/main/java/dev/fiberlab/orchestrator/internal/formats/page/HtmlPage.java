package dev.fiberlab.orchestrator.internal.formats.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.google.common.hash.Hashing;
import com.google.common.io.Resources;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.GZIPOutputStream;

/** One HTML file with its styles, scripts and data, which loads nothing from anywhere else. */
public final class HtmlPage {
    public static final String FILE = "report.html";

    private static final String D3 = "/META-INF/resources/webjars/d3/7.9.0/";
    private static final ObjectWriter JSON = new ObjectMapper().writer();

    private HtmlPage() {}

    /** {@code kind} names the view in main.js. The data is in Base64, so no name in it can be taken for markup. */
    public static String html(String kind, Map<String, Object> data) {
        String style = resource("page.css");
        String library = "/*\n" + resource(D3 + "LICENSE") + "*/\n" + resource(D3 + "dist/d3.min.js");
        String script = ScriptBundle.bundle("main.js");
        String policy = "default-src 'none'; base-uri 'none'; form-action 'none'; connect-src 'self'; img-src data:; "
                + "style-src " + hash(style) + "; script-src " + hash(library) + " " + hash(script);
        // The order of Map.of changes from one JVM to the next, and the same run must give the same bytes.
        return resource("page.html")
                .formatted(
                        policy,
                        "<style>" + style + "</style>",
                        kind,
                        packed(new TreeMap<>(data)),
                        "<script>" + library + "</script><script>" + script + "</script>");
    }

    public static byte[] json(Object value) {
        try {
            return JSON.writeValueAsBytes(value);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String packed(Object data) {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new GZIPOutputStream(bytes)) {
            JSON.writeValue(zip, data);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Base64.getEncoder().encodeToString(bytes.toByteArray());
    }

    private static String hash(String text) {
        return "'sha256-"
                + Base64.getEncoder()
                        .encodeToString(Hashing.sha256().hashString(text, UTF_8).asBytes()) + "'";
    }

    /** With plain line ends whatever the checkout has, since a browser hashes a script after it has made them so. */
    static String resource(String name) {
        try {
            return Resources.toString(Resources.getResource(HtmlPage.class, name), UTF_8)
                    .replace("\r\n", "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
