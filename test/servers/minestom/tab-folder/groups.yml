admin:
  tabprefix: "&c&l[A]&c "
  tabsuffix: " &6★"
  tagprefix: "&cAdmin "
  tagsuffix: " &6*"
_DEFAULT_:
  tabprefix: "&7"
  tagprefix: "&7"
  customtabname: "%player%"
