package org.eigenrail.ui;

import java.awt.AWTException;
import java.awt.Robot;
import java.io.IOException;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import javax.swing.AbstractButton;
import javax.swing.JTable;
import javax.swing.JToggleButton;
import org.assertj.swing.edt.GuiActionRunner;
import org.assertj.swing.timing.Pause;
import org.eigenrail.Networks;
import org.eigenrail.algebra.Fraction;
import org.eigenrail.network.Edit;

/** Takes the manual's pictures, into the folder that the argument names. */
final class Screenshots {
    private Screenshots() {}

    public static void main(String[] args) throws IOException, AWTException {
        DrivenWindow driven = new DrivenWindow();
        Path folder = Path.of(args[0]);
        new Robot().mouseMove(1000, 30);
        driven.showTab("Lines");
        take(driven, folder.resolve("window.png"));
        driven.showTab("Passengers");
        driven.run(driven.first(JToggleButton.class, "Best timetable")::doClick);
        driven.settle();
        AbstractButton find = driven.first(AbstractButton.class, "Find the best timetable");
        driven.run(find::doClick);
        while (GuiActionRunner.execute(find::getText).equals("Stop")) {
            Pause.pause(200);
        }
        take(driven, folder.resolve("passengers.png"));
        driven.open(Networks.sample("amsterdam-metro"));
        driven.run(() -> driven.window.workspace().apply(Edit.period(Fraction.of(600_000))));
        driven.showTab("Fleet");
        driven.run(driven.first(JToggleButton.class, "Period against fleet")::doClick);
        take(driven, folder.resolve("fleet.png"));
        driven.open(Networks.sample("kusunoki"));
        JTable grid = driven.first(JTable.class, "Trains grid");
        driven.run(() -> grid.changeSelection(4, 3, false, false));
        take(driven, folder.resolve("trains.png"));
        driven.open(Networks.sample("olsder-4-trains"));
        driven.showTab("Classroom");
        driven.run(driven.first(JToggleButton.class, "Step by step")::doClick);
        driven.settle();
        driven.run(driven.first(AbstractButton.class, "Next")::doClick);
        driven.run(driven.first(AbstractButton.class, "Next")::doClick);
        take(driven, folder.resolve("classroom.png"));
        Runtime.getRuntime().halt(0);
    }

    private static void take(DrivenWindow driven, Path file) throws IOException, AWTException {
        driven.settle();
        ImageIO.write(new Robot().createScreenCapture(driven.window.getBounds()), "png", file.toFile());
    }
}
