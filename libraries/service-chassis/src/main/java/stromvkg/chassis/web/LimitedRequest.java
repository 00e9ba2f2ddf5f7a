package stromvkg.chassis.web;

import jakarta.servlet.ServletInputStream;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import java.io.IOException;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Refusal;

/** A request that is refused as soon as its body is known to pass a limit: by its header, or while it is read. */
public final class LimitedRequest extends HttpServletRequestWrapper {
    private final int megabytes;
    private long received;

    public LimitedRequest(HttpServletRequest request, int megabytes) {
        super(request);
        this.megabytes = megabytes;
        requireWithinLimit(request.getContentLengthLong());
    }

    /** The most that the body can come to. */
    long bound() {
        return getContentLengthLong() < 0 ? (long) megabytes << 20 : getContentLengthLong();
    }

    @Override
    public ServletInputStream getInputStream() throws IOException {
        ServletInputStream body = super.getInputStream();
        return new BodyStream() {
            @Override
            public int read(byte[] target, int offset, int length) throws IOException {
                int count = body.read(target, offset, length);
                received += Math.max(count, 0);
                requireWithinLimit(received);
                return count;
            }

            @Override
            public boolean isFinished() {
                return body.isFinished();
            }
        };
    }

    private void requireWithinLimit(long bytes) {
        if (bytes > (long) megabytes << 20) {
            throw Refusal.tooLarge(Finding.of("body-too-large", "The body is larger than " + megabytes + " MB.")
                    .withRemedy("Send it in parts."));
        }
    }
}
