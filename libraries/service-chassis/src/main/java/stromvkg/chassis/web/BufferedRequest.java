package stromvkg.chassis.web;

import jakarta.servlet.ServletInputStream;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;

/** A request whose body was received in full, within its limit, before any lock is taken. */
final class BufferedRequest extends HttpServletRequestWrapper {
    private final ReceivedBody body;

    BufferedRequest(HttpServletRequest request, ReceivedBody body) {
        super(request);
        this.body = body;
    }

    ReceivedBody body() {
        return body;
    }

    @Override
    public long getContentLengthLong() {
        return body.size();
    }

    @Override
    public int getContentLength() {
        return Math.toIntExact(body.size());
    }

    @Override
    public @Nullable String getHeader(String name) {
        return HttpHeaders.CONTENT_LENGTH.equalsIgnoreCase(name) ? String.valueOf(body.size()) : super.getHeader(name);
    }

    @Override
    public Enumeration<String> getHeaders(String name) {
        return HttpHeaders.CONTENT_LENGTH.equalsIgnoreCase(name)
                ? Collections.enumeration(List.of(String.valueOf(body.size())))
                : super.getHeaders(name);
    }

    /** A file sent by {@code curl --data-binary} is labelled as a form; Spring would rebuild it from its fields. */
    @Override
    public @Nullable String getContentType() {
        String type = super.getContentType();
        return type != null && type.startsWith(MediaType.APPLICATION_FORM_URLENCODED_VALUE)
                ? MediaType.APPLICATION_OCTET_STREAM_VALUE
                : type;
    }

    @Override
    public ServletInputStream getInputStream() throws IOException {
        InputStream content = body.open();
        return new BodyStream() {
            private int left = getContentLength();

            /** In pieces, since a file channel copies each through native memory that the thread then keeps. */
            @Override
            public int read(byte[] target, int offset, int length) throws IOException {
                int count = content.read(target, offset, Math.min(length, ReceivedBody.PIECE));
                left -= Math.max(count, 0);
                return count;
            }

            /** The size is known, so a route's {@code byte[]} is the only copy. */
            @Override
            public byte[] readNBytes(int length) throws IOException {
                byte[] bytes = new byte[Math.min(length, left)];
                readNBytes(bytes, 0, bytes.length);
                return bytes;
            }

            @Override
            public boolean isFinished() {
                return left == 0;
            }
        };
    }
}
