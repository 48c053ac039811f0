package org.eigenrail.report.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.print.PrinterException;
import java.awt.print.PrinterJob;
import java.io.ByteArrayOutputStream;
import java.util.List;
import javax.print.attribute.PrintRequestAttributeSet;
import javax.print.attribute.standard.MediaSizeName;
import javax.print.attribute.standard.OrientationRequested;
import org.eigenrail.Networks;
import org.eigenrail.analysis.Analysis;
import org.eigenrail.report.sheet.Booklet;
import org.eigenrail.report.sheet.Order;
import org.eigenrail.report.sheet.SheetKind;
import org.junit.jupiter.api.Test;

class PrintoutTest {
    @Test
    void theDialogsPaperIsUsedToItsEdges() throws PrinterException {
        Order order = new Order(SheetKind.LINES, List.of(), List.of(), null, true, null);
        Printout printout = new Printout(Pages.of(
                Booklet.of(Analysis.of(Networks.sample("small-town")), order),
                new PaperSize(PaperSize.Format.A4, false)));
        PrintRequestAttributeSet request = printout.request();
        request.add(MediaSizeName.ISO_A3);
        request.add(OrientationRequested.LANDSCAPE);
        assertThat(printout.follow(request)).isEqualTo(new PaperSize(PaperSize.Format.A3, true));

        PrinterJob job = PrinterJob.getPrinterJob();
        job.setPrintService(PrinterJob.lookupStreamPrintServices("application/postscript")[0].getPrintService(
                new ByteArrayOutputStream()));
        // A3 is 1,191 by 842 points, and the margins are 18.
        assertThat(job.getPageFormat(request).getImageableWidth()).isBetween(1150.0, 1160.0);
        assertThat(job.getPageFormat(request).getImageableHeight()).isBetween(800.0, 810.0);
    }
}
