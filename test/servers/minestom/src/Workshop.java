import net.minestom.server.MinecraftServer;
import net.minestom.server.coordinate.Pos;
import net.minestom.server.entity.Player;
import net.minestom.server.event.inventory.InventoryClickEvent;
import net.minestom.server.event.player.PlayerSpawnEvent;
import net.minestom.server.instance.InstanceContainer;
import net.minestom.server.instance.block.Block;
import net.minestom.server.item.ItemStack;
import net.minestom.server.item.Material;
import net.minestom.server.utils.inventory.PlayerInventoryUtils;

/** Things to wear, one recipe, and commands that report what the server believes of a player. */
public final class Workshop implements Feature {
    @Override
    public void install(InstanceContainer world) {
        var events = MinecraftServer.getGlobalEventHandler();
        events.addListener(PlayerSpawnEvent.class, event -> {
            var inventory = event.getPlayer().getInventory();
            inventory.setItemStack(0, ItemStack.of(Material.STICK));
            inventory.setItemStack(3, ItemStack.of(Material.OAK_LOG));
            inventory.setItemStack(4, ItemStack.of(Material.IRON_BOOTS));
            inventory.setItemStack(20, ItemStack.of(Material.IRON_HELMET));
            inventory.setItemStack(21, ItemStack.of(Material.COMPASS));
        });
        events.addListener(InventoryClickEvent.class, event -> craft(event.getPlayer(), event.getSlot()));

        Commands.register("lift", (player, words) -> {
            world.setBlock(20, 42, 0, Block.OAK_SLAB);
            player.teleport(new Pos(Double.parseDouble(words.getFirst()), 46, 0.5));
        });
        Commands.register("die", (player, words) -> player.kill());
        Commands.register("report", (player, words) -> player.sendMessage(String.join(" ",
                "y=" + player.getPosition().y(),
                "far=" + (player.getPosition().withY(0).distance(Main.SPAWN.withY(0)) > 3),
                "dead=" + player.isDead(),
                "sneaking=" + player.isSneaking(),
                "hand=" + player.getItemInMainHand().material().key().value(),
                "head=" + player.getHelmet().material().key().value(),
                "feet=" + player.getBoots().material().key().value(),
                "planks=" + planksOf(player))));
    }

    /** Minestom has no crafting of its own. This makes planks of a log in the inventory's grid. */
    private static void craft(Player player, int clicked) {
        var inventory = player.getInventory();
        for (int slot = PlayerInventoryUtils.CRAFT_SLOT_1; slot <= PlayerInventoryUtils.CRAFT_SLOT_4; slot++) {
            if (inventory.getItemStack(slot).material() != Material.OAK_LOG) continue;
            if (clicked == PlayerInventoryUtils.CRAFT_RESULT) inventory.setItemStack(slot, ItemStack.AIR);
            else inventory.setItemStack(PlayerInventoryUtils.CRAFT_RESULT, ItemStack.of(Material.OAK_PLANKS, 4));
        }
    }

    private static int planksOf(Player player) {
        int planks = 0;
        for (int slot = 0; slot < 36; slot++) {
            ItemStack stack = player.getInventory().getItemStack(slot);
            if (stack.material() == Material.OAK_PLANKS) planks += stack.amount();
        }
        return planks;
    }
}
