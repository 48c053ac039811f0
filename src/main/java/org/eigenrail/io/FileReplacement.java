package org.eigenrail.io;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.concurrent.locks.LockSupport;

/** Puts a finished temporary file in the place of another, whose owner, group, permissions and links stay as they were. */
final class FileReplacement {
    /** On Windows a virus scanner or an indexer often holds a file for a moment. */
    private static final int TRIES = 8;

    private static final long PAUSE_NANOS = 125_000_000;

    /** Another program holds the file. */
    static final class InUse extends IOException {
        private static final long serialVersionUID = 1;

        InUse(IOException last) {
            super(last);
        }
    }

    interface Step {
        void run() throws IOException;
    }

    private FileReplacement() {}

    static void replace(Path target, Path temporary) throws IOException {
        if (!Files.exists(target) || (!hasOtherNames(target) && takesOver(target, temporary))) {
            patiently(() -> Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE));
            return;
        }
        // A new file could not be given this one's owner or links, so this one is overwritten in place. The new
        // content has been written in full by now.
        try (FileChannel channel = FileChannel.open(target, StandardOpenOption.WRITE)) {
            channel.truncate(Files.copy(temporary, Channels.newOutputStream(channel)));
            channel.force(true);
        }
    }

    /** Whether it has hard links, which a move would cut off. */
    private static boolean hasOtherNames(Path file) throws IOException {
        return file.getFileSystem().supportedFileAttributeViews().contains("unix")
                && (Integer) Files.getAttribute(file, "unix:nlink") > 1;
    }

    /** Gives the temporary file the other's owner, group and permissions. False if this user may not. */
    private static boolean takesOver(Path target, Path temporary) throws IOException {
        PosixFileAttributeView posix = Files.getFileAttributeView(temporary, PosixFileAttributeView.class);
        AclFileAttributeView access = Files.getFileAttributeView(temporary, AclFileAttributeView.class);
        try {
            if (posix != null) {
                PosixFileAttributes wanted = Files.readAttributes(target, PosixFileAttributes.class);
                posix.setGroup(wanted.group());
                posix.setOwner(wanted.owner());
                posix.setPermissions(wanted.permissions());
            } else if (access != null) {
                access.setAcl(Files.getFileAttributeView(target, AclFileAttributeView.class)
                        .getAcl());
            }
            return true;
        } catch (FileSystemException refused) {
            return false;
        }
    }

    /** Tries again for a second while the system refuses. */
    static void patiently(Step step) throws IOException {
        for (int tried = 1; ; tried++) {
            try {
                step.run();
                return;
            } catch (NoSuchFileException missing) {
                throw missing;
            } catch (FileSystemException refused) {
                if (tried == TRIES) {
                    throw new InUse(refused);
                }
                LockSupport.parkNanos(PAUSE_NANOS);
            }
        }
    }
}
