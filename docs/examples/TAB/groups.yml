staff:
  tabprefix: "&c[Staff] "
  tagprefix: "&c[Staff] "
vip:
  tabprefix: "&6[VIP] "
  tagprefix: "&6[VIP] "
