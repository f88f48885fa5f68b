<library path="">
  <class name="LOMORO Fleet" type="lomoro_rqt.plugin.FleetPlugin" base_class_type="rqt_gui_py::Plugin">
    <description>A fleet's map, plans, countdowns and alerts, with recall and resume.</description>
    <qtgui>
      <group>
        <label>Robot Tools</label>
        <icon type="theme">folder</icon>
        <statustip>Plugins for working with robots.</statustip>
      </group>
      <label>LOMORO Fleet</label>
      <icon type="theme">applications-internet</icon>
      <statustip>Watch and command a LOMORO fleet.</statustip>
    </qtgui>
  </class>
</library>
