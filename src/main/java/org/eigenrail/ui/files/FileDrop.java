package org.eigenrail.ui.files;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.awt.Component;
import java.awt.Container;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.awt.event.ContainerAdapter;
import java.awt.event.ContainerEvent;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import javax.swing.JFrame;
import javax.swing.TransferHandler;
import org.apiguardian.api.API;

/** Takes files that are dropped on the window. */
@API(status = INTERNAL)
public final class FileDrop extends TransferHandler {
    private final Consumer<List<Path>> open;

    private FileDrop(Consumer<List<Path>> open) {
        this.open = open;
    }

    public static void install(JFrame window, Consumer<List<Path>> open) {
        reachThrough(window.getContentPane());
        window.setTransferHandler(new FileDrop(open));
    }

    /** Tables and text fields, present and future, take drops of their own accord and would keep them from the window. */
    private static void reachThrough(Component component) {
        component.setDropTarget(null);
        if (component instanceof Container container
                && Arrays.stream(container.getContainerListeners())
                        .noneMatch(AddedComponentListener.class::isInstance)) {
            container.addContainerListener(new AddedComponentListener());
            Arrays.stream(container.getComponents()).forEach(FileDrop::reachThrough);
        }
    }

    private static final class AddedComponentListener extends ContainerAdapter {
        @Override
        public void componentAdded(ContainerEvent event) {
            reachThrough(event.getChild());
        }
    }

    @Override
    public boolean canImport(TransferSupport drop) {
        boolean files = drop.isDataFlavorSupported(DataFlavor.javaFileListFlavor);
        if (files && drop.isDrop()) {
            // Else a file manager might take the drop for a move, and delete the file.
            drop.setDropAction(COPY);
        }
        return files;
    }

    @Override
    public boolean importData(TransferSupport drop) {
        try {
            List<?> files = (List<?>) drop.getTransferable().getTransferData(DataFlavor.javaFileListFlavor);
            open.accept(files.stream().map(file -> ((File) file).toPath()).toList());
            return true;
        } catch (UnsupportedFlavorException | IOException gone) {
            return false;
        }
    }
}
