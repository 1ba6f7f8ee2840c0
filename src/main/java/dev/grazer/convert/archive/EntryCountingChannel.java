package dev.grazer.convert.archive;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.NonWritableChannelException;
import java.nio.channels.SeekableByteChannel;

/**
 * Stops a ZIP's table of contents from filling the memory. Commons Compress loads all of it, whatever count the archive
 * states, and has no limit of its own; but it reads each entry's signature by itself, which can be counted here.
 */
final class EntryCountingChannel implements SeekableByteChannel {
    private static final int ENTRY_SIGNATURE = 0x504B0102;

    private final SeekableByteChannel file;
    private long entriesLeft = ArchiveLimits.ENTRIES.value();

    EntryCountingChannel(SeekableByteChannel file) {
        this.file = file;
    }

    @Override
    public int read(ByteBuffer target) throws IOException {
        int count = file.read(target);
        if (count == Integer.BYTES && target.duplicate().getInt(target.position() - count) == ENTRY_SIGNATURE) {
            entriesLeft--;
            if (entriesLeft < 0) {
                throw ArchiveLimits.ENTRIES.exceeded("entries in an archive");
            }
        }
        return count;
    }

    @Override
    public long position() throws IOException {
        return file.position();
    }

    @Override
    public SeekableByteChannel position(long position) throws IOException {
        file.position(position);
        return this;
    }

    @Override
    public long size() throws IOException {
        return file.size();
    }

    @Override
    public int write(ByteBuffer source) {
        throw new NonWritableChannelException();
    }

    @Override
    public SeekableByteChannel truncate(long size) {
        throw new NonWritableChannelException();
    }

    @Override
    public boolean isOpen() {
        return file.isOpen();
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
