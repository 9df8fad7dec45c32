package strandline.style;

import java.util.Base64;
import strandline.common.Limits;

/** A font or picture kept inside a style, and so inside a project, as base64. It names no file. */
public record Asset(String base64) {
    public static final int MAX_BYTES = 24 << 20;

    public Asset {
        Limits.checkLength("a stored font or symbol", base64, MAX_BYTES / 3 * 4 + 4);
    }

    public static Asset of(byte[] bytes) {
        return new Asset(Base64.getEncoder().encodeToString(bytes));
    }

    public byte[] bytes() {
        return Base64.getMimeDecoder().decode(base64);
    }

    @Override
    public String toString() {
        return "Asset of " + base64.length() + " characters";
    }
}
