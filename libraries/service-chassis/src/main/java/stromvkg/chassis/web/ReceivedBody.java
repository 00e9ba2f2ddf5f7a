package stromvkg.chassis.web;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.security.GeneralSecurityException;
import java.util.Arrays;
import javax.crypto.Cipher;
import javax.crypto.CipherInputStream;
import javax.crypto.KeyGenerator;
import javax.crypto.SecretKey;
import javax.crypto.spec.IvParameterSpec;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.util.StreamUtils;
import stromvkg.chassis.client.StreamedBody;

/**
 * A body that has arrived whole. A large one lies in a temporary file, which has no name and so does not outlast the
 * process. One thread reads it, one stream at a time.
 */
final class ReceivedBody implements AutoCloseable {
    static final int IN_MEMORY = 512 << 10;
    static final int PIECE = 64 << 10;

    private static final Logger LOG = LoggerFactory.getLogger(ReceivedBody.class);

    private final byte[] start;
    private final @Nullable FileChannel file;
    private final @Nullable SecretKey key;
    private long size;

    private ReceivedBody(byte[] start, @Nullable FileChannel file, @Nullable SecretKey key) {
        this.start = start;
        this.file = file;
        this.key = key;
        this.size = file == null ? start.length : 0;
    }

    static ReceivedBody of(byte[] whole) {
        return new ReceivedBody(whole, null, null);
    }

    /**
     * Reads to the end.
     *
     * @param secret whether the file is encrypted, under a key that is stored nowhere
     * @param beforeDisk may refuse a body that turns out to be large
     */
    static ReceivedBody receive(InputStream arriving, boolean secret, Runnable beforeDisk) throws IOException {
        byte[] piece = arriving.readNBytes(IN_MEMORY + 1);
        if (piece.length <= IN_MEMORY) {
            return of(piece);
        }
        beforeDisk.run();
        ReceivedBody body = new ReceivedBody(Arrays.copyOf(piece, 2), newFile(), secret ? newKey() : null);
        try {
            InputStream stored = body.crypted(new SequenceInputStream(new ByteArrayInputStream(piece), arriving));
            byte[] buffer = new byte[PIECE];
            for (int count; (count = stored.readNBytes(buffer, 0, PIECE)) > 0; ) {
                body.append(ByteBuffer.wrap(buffer, 0, count));
            }
            return body;
        } catch (IOException | RuntimeException e) {
            body.close();
            throw e;
        }
    }

    long size() {
        return size;
    }

    long weight() {
        return MemoryBudget.weightOf(size, start);
    }

    String sha256() {
        return new StreamedBody(size, this::open).sha256();
    }

    byte[] bytes() {
        try (InputStream content = open()) {
            return file == null ? start : content.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** From the start. Closing the stream leaves the body as it is. */
    InputStream open() throws IOException {
        return file == null
                ? new ByteArrayInputStream(start)
                : crypted(StreamUtils.nonClosing(Channels.newInputStream(file.position(0))));
    }

    @Override
    public void close() {
        try {
            if (file != null) {
                file.close();
            }
        } catch (IOException e) {
            LOG.warn("A body's temporary file did not close", e);
        }
    }

    private void append(ByteBuffer piece) {
        try {
            while (file != null && piece.hasRemaining()) {
                size += file.write(piece);
            }
        } catch (IOException e) {
            throw noRoom(e);
        }
    }

    /** In counter mode, encrypting and decrypting are the same. Each key serves one body. */
    private InputStream crypted(InputStream bytes) {
        if (key == null) {
            return bytes;
        }
        try {
            Cipher cipher = Cipher.getInstance("AES/CTR/NoPadding");
            cipher.init(Cipher.ENCRYPT_MODE, key, new IvParameterSpec(new byte[cipher.getBlockSize()]));
            return new CipherInputStream(bytes, cipher);
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    private static SecretKey newKey() {
        try {
            return KeyGenerator.getInstance("AES").generateKey();
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    private static FileChannel newFile() {
        try {
            return FileChannel.open(Files.createTempFile("stromvkg", ".body"), READ, WRITE, DELETE_ON_CLOSE);
        } catch (IOException e) {
            throw noRoom(e);
        }
    }

    private static NotAdmitted noRoom(IOException cause) {
        LOG.warn("The temporary directory does not take a body: {}", cause.toString());
        return NotAdmitted.diskFull();
    }
}
