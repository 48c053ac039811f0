package org.eigenrail.analysis.fleet;

import com.google.ortools.Loader;
import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.SatParameters;
import com.google.ortools.sat.SolveWrapper;
import java.io.IOException;
import java.io.UncheckedIOException;

/**
 * The main class of the process in which CP-SAT runs. It reads commands from standard input, and writes each search's response to
 * standard output. It ends when its input does, so it never outlives the program that started it.
 */
final class CpSatServer {
    /** A model and its parameters follow. */
    static final int SOLVE = 'S';

    /** The running search, if any, is to respond now. */
    static final int STOP = 'X';

    private CpSatServer() {}

    public static void main(String[] args) throws IOException {
        Loader.loadNativeLibraries();
        SolveWrapper search = new SolveWrapper();
        for (int command = System.in.read(); command >= 0; command = System.in.read()) {
            if (command == SOLVE) {
                search = start(CpModelProto.parseDelimitedFrom(System.in), SatParameters.parseDelimitedFrom(System.in));
            } else {
                search.stopSearch();
            }
        }
        search.stopSearch();
    }

    private static SolveWrapper start(CpModelProto model, SatParameters parameters) {
        SolveWrapper search = new SolveWrapper();
        search.setParameters(parameters);
        Thread thread = new Thread(() -> {
            try {
                search.solve(model).writeDelimitedTo(System.out);
                System.out.flush();
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        });
        // The other process waits for a response, and must hear that none will come.
        thread.setUncaughtExceptionHandler(
                (failed, fault) -> Runtime.getRuntime().halt(1));
        thread.start();
        return search;
    }
}
