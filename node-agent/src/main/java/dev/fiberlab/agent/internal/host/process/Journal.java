package dev.fiberlab.agent.internal.host.process;

import dev.fiberlab.agent.internal.host.management.JournalRecord;
import dev.fiberlab.agent.internal.host.management.MemoryCodec;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.MappedByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Keeps an element's memory in a mapped file, which has every write however the process ends. The file starts with the
 * length of the whole records that follow it: all of the memory, and then its changes.
 */
public final class Journal {
    /** The version of the format is in its name. */
    public static final String FILE = "switch.1";

    private static final int LEAST_BYTES = 1 << 19;
    private static final int PAGE_BYTES = 4096;

    private final Path file;
    private @Nullable MappedByteBuffer map;

    Journal(Path folder) {
        file = folder.resolve(FILE);
    }

    public static List<JournalRecord> read(Path file) throws IOException {
        byte[] bytes = Files.readAllBytes(file);
        if (bytes.length < Integer.BYTES) {
            throw new IOException(file + " is cut short");
        }
        var in = new ByteArrayInputStream(
                bytes, Integer.BYTES, ByteBuffer.wrap(bytes).getInt());
        List<JournalRecord> records = new ArrayList<>();
        while (in.available() > 0) {
            records.add(MemoryCodec.read(in));
        }
        return records;
    }

    List<JournalRecord> earlier() throws IOException {
        return Files.exists(file) ? read(file) : List.of();
    }

    /** Returns false, and writes nothing, if the file is full. */
    boolean append(JournalRecord change) {
        return map != null && append(map, bytes(change));
    }

    private static byte[] bytes(JournalRecord record) {
        var out = new ByteArrayOutputStream();
        try {
            MemoryCodec.write(record, out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    private static boolean append(MappedByteBuffer target, byte[] record) {
        if (record.length > target.remaining()) {
            return false;
        }
        target.put(record);
        target.putInt(0, target.position() - Integer.BYTES);
        return true;
    }

    /** Starts a new file, which replaces the old one in one step. */
    void rewrite(JournalRecord record) {
        byte[] all = bytes(record);
        Path draft = file.resolveSibling(FILE + ".new");
        try (FileChannel channel = FileChannel.open(
                draft,
                StandardOpenOption.CREATE,
                StandardOpenOption.TRUNCATE_EXISTING,
                StandardOpenOption.READ,
                StandardOpenOption.WRITE)) {
            MappedByteBuffer fresh =
                    channel.map(FileChannel.MapMode.READ_WRITE, 0, Math.max(LEAST_BYTES, 4L * all.length));
            // The first write to a page is slow, and would otherwise fall into what is being timed.
            for (int at = 0; at < fresh.limit(); at += PAGE_BYTES) {
                fresh.put(at, (byte) 0);
            }
            append(fresh.position(Integer.BYTES), all);
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
            map = fresh;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
