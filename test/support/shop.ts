import { girText } from './gir.js';

/** A small library of our own that uses every element and annotation of GIR 1.2. */
export const SHOP = girText(
  `<alias name="Price" c:type="ShopPrice"><type name="guint32" c:type="guint32"/></alias>
<constant name="AGENT" value="007" c:type="SHOP_AGENT"><type name="utf8" c:type="gchar*"/></constant>
<constant name="MOST" value="18446744073709551615" c:type="SHOP_MOST"><type name="guint64"/></constant>
<constant name="GAP" value=" a &lt;&#x20AC;&#62; " c:type="SHOP_GAP"><type name="utf8"/></constant>
<docsection name="intro"><doc xml:space="preserve">Welcome.</doc></docsection>
<enumeration name="Error" c:type="ShopError" glib:error-domain="shop-error-quark">
  <member name="closed" value="-1" c:identifier="SHOP_ERROR_CLOSED" glib:nick="closed"/>
  <function name="quark" c:identifier="shop_error_quark"><return-value><type name="guint32"/></return-value></function>
</enumeration>
<bitfield name="Wrap" c:type="ShopWrap"><member name="bow" value="2" c:identifier="SHOP_WRAP_BOW"/></bitfield>
<callback name="Visit" c:type="ShopVisit">
  <return-value><type name="gboolean"/></return-value>
  <parameters><parameter name="data" closure="0"><type name="gpointer"/></parameter></parameters>
</callback>
<interface name="Sellable" c:type="ShopSellable" glib:type-name="ShopSellable" glib:get-type="shop_sellable_get_type"><prerequisite name="Thing"/></interface>
<class name="Thing" c:type="ShopThing" abstract="1" glib:type-name="ShopThing" glib:get-type="shop_thing_get_type"/>
<class name="Cart" c:type="ShopCart" parent="Thing" version="1.2" glib:type-name="ShopCart" glib:get-type="shop_cart_get_type" glib:type-struct="CartClass">
  <doc xml:space="preserve" filename="cart.c" line="12">A café's cart: 1 &lt; 2 &amp;amp; so on.

Second paragraph.</doc>
  <source-position filename="cart.h" line="40"/>
  <implements name="Sellable"/>
  <constructor name="new" c:identifier="shop_cart_new"><return-value transfer-ownership="full"><type name="Cart" c:type="ShopCart*"/></return-value></constructor>
  <method name="list" c:identifier="shop_cart_list" throws="1" deprecated="1" deprecated-version="1.4">
    <doc-deprecated xml:space="preserve">Use visit.</doc-deprecated>
    <return-value transfer-ownership="container" nullable="1"><array length="0" zero-terminated="0"><type name="utf8"/></array></return-value>
    <parameters>
      <instance-parameter name="cart"><type name="Cart" c:type="ShopCart*"/></instance-parameter>
      <parameter name="count" direction="out" optional="1" transfer-ownership="full"><type name="gsize" c:type="gsize*"/></parameter>
    </parameters>
  </method>
  <method name="visit_full" c:identifier="shop_cart_visit_full" shadows="visit">
    <return-value><type name="none"/></return-value>
    <parameters>
      <instance-parameter name="cart"><type name="Cart" c:type="ShopCart*"/></instance-parameter>
      <parameter name="func" scope="notified" closure="1" destroy="2"><type name="Visit"/></parameter>
      <parameter name="data"><type name="gpointer"/></parameter>
      <parameter name="free" scope="async"><type name="Visit"/></parameter>
    </parameters>
  </method>
  <method name="get_total" c:identifier="shop_cart_get_total" glib:get-property="total"><return-value><type name="Price"/></return-value></method>
  <virtual-method name="emptied" invoker="empty"><return-value><type name="none"/></return-value></virtual-method>
  <property name="total" writable="1" construct-only="1" default-value="0"><type name="Price"/></property>
  <glib:signal name="item-added" when="last" detailed="1"><return-value><type name="none"/></return-value></glib:signal>
</class>
<record name="CartClass" c:type="ShopCartClass" glib:is-gtype-struct-for="Cart">
  <field name="emptied"><callback name="emptied"><return-value><type name="none"/></return-value></callback></field>
</record>
<union name="Tag" c:type="ShopTag">
  <field name="code" writable="1" bits="3"><type name="guint"/></field>
  <record name="parts"><field name="low"><type name="guint8"/></field></record>
</union>
<function name="error_quark" c:identifier="shop_error_quark" moved-to="Error.quark"><return-value><type name="guint32"/></return-value></function>
<function-macro name="CART" c:identifier="SHOP_CART" introspectable="0"><parameters><parameter name="obj"/></parameters></function-macro>`,
  { name: 'Shop' },
);
