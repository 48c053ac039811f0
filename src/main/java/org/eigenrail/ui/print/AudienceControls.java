package org.eigenrail.ui.print;

import java.awt.Component;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.swing.JCheckBox;
import javax.swing.JPanel;
import javax.swing.filechooser.FileNameExtensionFilter;
import net.miginfocom.swing.MigLayout;
import org.eigenrail.io.AtomicFile;
import org.eigenrail.io.FileProblem;
import org.eigenrail.network.Refusal;
import org.eigenrail.report.Language;
import org.eigenrail.report.sheet.Audience;
import org.eigenrail.ui.kit.Act;
import org.eigenrail.ui.kit.Bar;
import org.eigenrail.ui.kit.Choice;
import org.eigenrail.ui.kit.FileDialogs;
import org.eigenrail.ui.kit.Prompt;
import org.eigenrail.ui.state.Workspace;
import org.jspecify.annotations.Nullable;

/** The language, the clock and the operator of the sheets for the public. The print dialog and the website's share the choices. */
final class AudienceControls {
    private static final FileNameExtensionFilter BUNDLES = new FileNameExtensionFilter("Resource bundle", "properties");

    private final Workspace workspace;
    private final List<Language> languages = new ArrayList<>();
    private @Nullable Language language;
    private boolean twelveHours;

    AudienceControls(Workspace workspace) {
        this.workspace = workspace;
    }

    /** At first it is the user's own language, if there is a bundle for it. */
    Language language() {
        if (language == null) {
            Language.BUILT_IN.stream().map(Language::builtIn).forEach(languages::add);
            language = languages.get(
                    Math.max(0, Language.BUILT_IN.indexOf(Locale.getDefault().getLanguage())));
        }
        return language;
    }

    Audience audience() {
        return Audience.of(workspace.network(), workspace.network().imprint(), language(), twelveHours);
    }

    /** New controls that show the present choices. The clock is offered only for something that shows times. */
    JPanel panel(boolean showsTimes, Runnable changed) {
        JPanel panel = new JPanel(new MigLayout("insets 0, fillx, gap 6 4", "[grow, fill][]"));
        Choice<Language> choice = new Choice<>("Language", language(), "Bahasa Indonesia ", chosen -> {
            language = chosen;
            changed.run();
        });
        Runnable offer = () -> {
            choice.fill(languages.stream()
                    .map(known -> new Choice.Item<>(known, known.name()))
                    .toList());
            choice.display(language());
        };
        offer.run();
        JCheckBox clock = Bar.tick("12-hour clock", "Write times with am and pm", () -> {});
        clock.setSelected(twelveHours);
        clock.setVisible(showsTimes);
        clock.addItemListener(event -> {
            twelveHours = clock.isSelected();
            changed.run();
        });
        panel.add(choice);
        panel.add(
                new Act(
                                "Other…",
                                () -> askForLanguage(panel, () -> {
                                    offer.run();
                                    changed.run();
                                }))
                        .tip("Add a language of your own")
                        .link(),
                "wrap");
        panel.add(clock);
        panel.add(new Act("Operator…", () -> {
                    ImprintPrompt.ask(panel, workspace);
                    changed.run();
                })
                .tip("The operator's name and logo, the dates of validity, and the website")
                .link());
        return panel;
    }

    private void askForLanguage(Component parent, Runnable added) {
        Prompt prompt = new Prompt(
                parent,
                "Add a Language",
                "A language is a text file with a line for each phrase. Save the English one under your language's tag, such as pt.properties, translate it, and open it here.");
        FileDialogs dialogs = new FileDialogs(parent);
        prompt.wide(new Act(
                        "Save the English phrases…",
                        () -> dialogs.save("Save the English Phrases", "xx", List.of(BUNDLES))
                                .ifPresent(file -> {
                                    try {
                                        AtomicFile.writeText(file, out -> out.write(Language.template()));
                                    } catch (FileProblem problem) {
                                        dialogs.complain("Cannot Save", String.valueOf(problem.getMessage()));
                                    }
                                }))
                .link());
        prompt.ask(
                "Open…",
                () -> dialogs.open("Open a Language", BUNDLES).ifPresent(file -> {
                    try {
                        language = Language.read(file);
                        languages.add(language);
                        added.run();
                    } catch (FileProblem problem) {
                        throw new Refusal(String.valueOf(problem.getMessage()));
                    }
                }));
    }
}
