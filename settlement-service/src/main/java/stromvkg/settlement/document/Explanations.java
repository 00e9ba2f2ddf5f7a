package stromvkg.settlement.document;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.springframework.stereotype.Component;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.store.Blobs;
import stromvkg.formats.json.Json;
import stromvkg.rules.common.Derivation;

/** The derivations of a document's positions, stored with it so that they never change either. */
@Component
public class Explanations {
    private final Blobs blobs;

    Explanations(Blobs blobs) {
        this.blobs = blobs;
    }

    /** Makes them ready to be stored, which needs no write. */
    public static Blobs.Packed pack(List<Derivation> derivations) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(Json.MAPPER.writeValueAsBytes(derivations));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new Blobs.Packed(packed.toByteArray());
    }

    /** Returns the hash under which they are stored. */
    public String store(Blobs.Packed derivations) {
        blobs.putAll(List.of(derivations));
        return derivations.hash();
    }

    /** One for each position, in their order. The paths in them lead to the routes that the caller may use. */
    List<Derivation> of(IssuedDocument document, Caller caller) {
        try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(blobs.get(document.explanation())))) {
            String json = new String(in.readAllBytes(), StandardCharsets.UTF_8);
            return List.of(Json.read(
                    caller.organisation() == null ? json : json.replace("\"/api/v1/backoffice/", "\"/api/v1/"),
                    Derivation[].class));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
