import java.util.List;
import net.kyori.adventure.inventory.Book;
import net.kyori.adventure.text.Component;
import net.kyori.adventure.text.JoinConfiguration;
import net.kyori.adventure.text.event.ClickEvent;
import net.kyori.adventure.text.format.NamedTextColor;
import net.minestom.server.component.DataComponents;
import net.minestom.server.entity.Player;
import net.minestom.server.event.inventory.InventoryPreClickEvent;
import net.minestom.server.inventory.Inventory;
import net.minestom.server.inventory.InventoryType;
import net.minestom.server.item.ItemStack;
import net.minestom.server.item.Material;
import net.minestom.server.network.player.GameProfile;
import net.minestom.server.network.player.ResolvableProfile;

/** /nickmenu, /nickbook and /nickchat offer nicks to click. The menu and the book also list who is online. */
final class NickPickers {
    private static final List<String> CHOICES = List.of("Shadow", "Ghost", "Ember");
    private static final int ROW = 9;

    static void register() {
        Commands.register("nickmenu", (player, words) -> openMenu((NickPlayer) player));
        Commands.register("nickbook", (player, words) -> openBook(player));
        Commands.register("nickchat", (player, words) -> player.sendMessage(choices(Component.space())));
    }

    private static void openMenu(NickPlayer player) {
        var menu = new Inventory(InventoryType.CHEST_3_ROW, Component.text("Pick a nick"));
        for (int slot = 0; slot < CHOICES.size(); slot++) {
            String nick = CHOICES.get(slot);
            menu.setItemStack(slot, ItemStack.of(Material.NAME_TAG)
                    .withCustomName(Component.text(nick, NamedTextColor.GREEN))
                    .withLore(Component.text("Click to become " + nick, NamedTextColor.GRAY)));
        }
        List<NickPlayer> online = NickPlugin.players();
        for (int index = 0; index < Math.min(ROW, online.size()); index++) {
            menu.setItemStack(2 * ROW + index, headOf(online.get(index)));
        }
        menu.eventNode().addListener(InventoryPreClickEvent.class, click -> {
            click.setCancelled(true);
            if (click.getSlot() < 0 || click.getSlot() >= CHOICES.size()) return;
            player.closeInventory();
            NickCommands.apply(player, CHOICES.get(click.getSlot()));
        });
        player.openInventory(menu);
    }

    private static ItemStack headOf(NickPlayer player) {
        return ItemStack.of(Material.PLAYER_HEAD)
                .withCustomName(Component.text(player.nameOn("menu")))
                .with(DataComponents.PROFILE, new ResolvableProfile(new GameProfile(player.getUuid(), player.nameOn("head"))));
    }

    private static void openBook(Player player) {
        Component online = Component.text("Online:\n" + String.join("\n", NickPlugin.names(other -> other.nameOn("book"))));
        player.openBook(Book.book(Component.text("Nicks"), Component.text("Server"), List.of(choices(Component.newline()), online)));
    }

    private static Component choices(Component separator) {
        List<Component> links = CHOICES.stream()
                .<Component>map(nick -> Component.text("[" + nick + "]").clickEvent(ClickEvent.runCommand("/nick " + nick)))
                .toList();
        return Component.textOfChildren(
                Component.text("Pick a nick:"), separator, Component.join(JoinConfiguration.separator(separator), links));
    }
}
