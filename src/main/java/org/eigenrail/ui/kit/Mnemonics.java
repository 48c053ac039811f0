package org.eigenrail.ui.kit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import javax.swing.JMenuItem;
import javax.swing.JPopupMenu;

/** Gives the items of a menu each a letter of its own, as far as the letters go. */
public final class Mnemonics {
    private Mnemonics() {}

    /** The initials of words are given out first. */
    public static void assign(JPopupMenu menu) {
        List<JMenuItem> waiting = new ArrayList<>(Arrays.stream(menu.getComponents())
                .filter(JMenuItem.class::isInstance)
                .map(JMenuItem.class::cast)
                .toList());
        waiting.forEach(item -> item.setMnemonic(0));
        Set<Character> taken = new HashSet<>();
        List<BiPredicate<String, Integer>> places =
                List.of((name, at) -> at == 0, (name, at) -> at > 0 && name.charAt(at - 1) == ' ', (name, at) -> true);
        places.forEach(place -> waiting.removeIf(item -> give(item, place, taken)));
    }

    private static boolean give(JMenuItem item, BiPredicate<String, Integer> place, Set<Character> taken) {
        String name = item.getAction() instanceof Act act ? act.usualName() : item.getText();
        for (int at = 0; at < name.length(); at++) {
            char letter = Character.toUpperCase(name.charAt(at));
            if (letter >= 'A' && letter <= 'Z' && place.test(name, at) && taken.add(letter)) {
                item.setMnemonic(letter);
                if (item.getText().startsWith(name)) {
                    item.setDisplayedMnemonicIndex(at);
                }
                return true;
            }
        }
        return false;
    }
}
