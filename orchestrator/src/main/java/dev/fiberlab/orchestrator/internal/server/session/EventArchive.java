package dev.fiberlab.orchestrator.internal.server.session;

import dev.fiberlab.agent.internal.host.management.EventCodec;
import dev.fiberlab.agent.internal.model.management.Event;
import dev.fiberlab.orchestrator.internal.machine.MachineException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** All the events of a lab that stays up. The older ones wait in a temporary file, so that the daemon's heap does not grow with them. */
final class EventArchive extends AbstractList<Event> {
    static final int BLOCK = 4096;

    private final List<Event> newest = new ArrayList<>();
    /** Where each block ends in the file. */
    private final List<Long> blockEnds = new ArrayList<>();

    private @Nullable RandomAccessFile file;
    private int cachedNumber = -1;
    private List<Event> cached = List.of();

    @Override
    public int size() {
        return blockEnds.size() * BLOCK + newest.size();
    }

    @Override
    public boolean add(Event event) {
        if (newest.size() == BLOCK) {
            storeBlock();
        }
        return newest.add(event);
    }

    @Override
    public Event get(int index) {
        int number = Objects.checkIndex(index, size()) / BLOCK;
        if (number == blockEnds.size()) {
            return newest.get(index % BLOCK);
        }
        if (number != cachedNumber) {
            cached = readBlock(number);
            cachedNumber = number;
        }
        return cached.get(index % BLOCK);
    }

    private void storeBlock() {
        try {
            var bytes = new ByteArrayOutputStream();
            for (Event event : newest) {
                EventCodec.write(event, bytes);
            }
            RandomAccessFile out = file();
            out.seek(start(blockEnds.size()));
            out.write(bytes.toByteArray());
            blockEnds.add(out.getFilePointer());
            newest.clear();
        } catch (IOException e) {
            throw new MachineException("cannot keep the lab's events in a temporary file: " + e.getMessage(), e);
        }
    }

    private List<Event> readBlock(int number) {
        try {
            byte[] bytes = new byte[Math.toIntExact(blockEnds.get(number) - start(number))];
            file().seek(start(number));
            file().readFully(bytes);
            var in = new ByteArrayInputStream(bytes);
            List<Event> block = new ArrayList<>();
            while (block.size() < BLOCK) {
                block.add(EventCodec.read(in));
            }
            return block;
        } catch (IOException e) {
            throw new MachineException("cannot read the lab's events back from their file: " + e.getMessage(), e);
        }
    }

    private long start(int block) {
        return block == 0 ? 0 : blockEnds.get(block - 1);
    }

    private RandomAccessFile file() throws IOException {
        if (file == null) {
            File path = Files.createTempFile("fiberlab-events", null).toFile();
            file = new RandomAccessFile(path, "rw");
            // Without a name it goes with the process, however that ends.
            if (!path.delete()) {
                path.deleteOnExit();
            }
        }
        return file;
    }
}
