format: 1
from: Shop-1.0
to: Shop-2.0
notes:
  - symbols: [shop_cart_empty]
    successors: [shop_cart_clear]
    note: Clearing also forgets the coupons.
    example:
      language: c
      before: shop_cart_empty (cart);
      after: shop_cart_clear (cart);
behaviour:
  - symbols: ['ShopCart:open']
    note: A new cart now starts closed.
