<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es" sourcelanguage="en">
 <context>
  <name>FastKriging</name>
  <message>
   <source>automatic</source>
   <translation>automática</translation>
  </message>
  <message>
   <source>none</source>
   <translation>ninguna</translation>
  </message>
  <message>
   <source>logarithm</source>
   <translation>logaritmo</translation>
  </message>
  <message>
   <source>north</source>
   <translation>norte</translation>
  </message>
  <message>
   <source>north-east</source>
   <translation>noreste</translation>
  </message>
  <message>
   <source>east</source>
   <translation>este</translation>
  </message>
  <message>
   <source>south-east</source>
   <translation>sureste</translation>
  </message>
  <message>
   <source>outlier</source>
   <translation>valor atípico</translation>
  </message>
  <message>
   <source>cells</source>
   <translation>celdas</translation>
  </message>
  <message>
   <source>targets</source>
   <translation>posiciones</translation>
  </message>
  <message>
   <source>point</source>
   <translation>punto</translation>
  </message>
  <message>
   <source>comma</source>
   <translation>coma</translation>
  </message>
  <message>
   <source>semicolon</source>
   <translation>punto y coma</translation>
  </message>
  <message>
   <source>tab</source>
   <translation>tabulador</translation>
  </message>
  <message>
   <source>bar</source>
   <translation>barra</translation>
  </message>
  <message>
   <source>space</source>
   <translation>espacio</translation>
  </message>
  <message>
   <source>cokriging</source>
   <translation>cokriging</translation>
  </message>
  <message>
   <source>simulation</source>
   <translation>simulación</translation>
  </message>
  <message>
   <source>non-detects</source>
   <translation>no detectados</translation>
  </message>
  <message>
   <source>Cross-validate</source>
   <translation>Hacer validación cruzada</translation>
  </message>
  <message>
   <source>Cross-validation</source>
   <translation>Validación cruzada</translation>
  </message>
  <message>
   <source>Cross-variograms</source>
   <translation>Variogramas cruzados</translation>
  </message>
  <message>
   <source>Cut-off</source>
   <translation>Distancia máxima</translation>
  </message>
  <message>
   <source>Matrix-free</source>
   <translation>Sin matriz</translation>
  </message>
  <message>
   <source>Every check passed.</source>
   <translation>Todas las comprobaciones se superaron.</translation>
  </message>
  <message>
   <source>A check failed. Please paste the lines above into a bug report.</source>
   <translation>Una comprobación falló. Pegue las líneas anteriores en un informe de error.</translation>
  </message>
  <message>
   <source>Downloading laspy and lazrs, which read point clouds. This is done once.</source>
   <translation>Descargando laspy y lazrs, que leen nubes de puntos. Esto se hace una sola vez.</translation>
  </message>
  <message>
   <source>{folder!r} cannot be written: {cause}. Check that the folder is writable.</source>
   <translation>No se puede escribir {folder!r}: {cause}. Compruebe que la carpeta admite escritura.</translation>
  </message>
  <message>
   <source>Nothing was changed, and the plugin works without it.</source>
   <translation>No se cambió nada, y el complemento funciona sin él.</translation>
  </message>
  <message>
   <source>numba is installed already.</source>
   <translation>numba ya está instalado.</translation>
  </message>
  <message>
   <source>{path!r} cannot be written: {cause}. Check that the folder is writable, that no other QGIS is open, and that the disk has 300 MB free.</source>
   <translation>No se puede escribir {path!r}: {cause}. Compruebe que la carpeta admite escritura, que no hay otro QGIS abierto y que el disco tiene 300 MB libres.</translation>
  </message>
  <message>
   <source>The accelerator is installed. Restart QGIS to use it.</source>
   <translation>El acelerador está instalado. Reinicie QGIS para usarlo.</translation>
  </message>
  <message>
   <source>QGIS's Python has no pip. Install python3-pip, and try again. Nothing was changed, and the plugin works without it.</source>
   <translation>El Python de QGIS no tiene pip. Instale python3-pip y vuelva a intentarlo. No se cambió nada, y el complemento funciona sin él.</translation>
  </message>
  <message>
   <source>pip could not install {names}: {cause}
Check the internet connection, and set HTTPS_PROXY if there is a proxy. Nothing was changed.</source>
   <translation>pip no pudo instalar {names}: {cause}
Compruebe la conexión a internet y defina HTTPS_PROXY si hay un proxy. No se cambió nada.</translation>
  </message>
  <message>
   <source>QGIS may not run compiled code</source>
   <translation>QGIS no tiene permiso para ejecutar código compilado</translation>
  </message>
  <message>
   <source>numba does not work with this QGIS: {cause}
Nothing was changed, and the plugin works without it.</source>
   <translation>numba no funciona con este QGIS: {cause}
No se cambió nada, y el complemento funciona sin él.</translation>
  </message>
  <message>
   <source>numba works inside QGIS. The first large run will compile.</source>
   <translation>numba funciona dentro de QGIS. La primera ejecución grande hará la compilación.</translation>
  </message>
  <message>
   <source>The Python program of this QGIS (version {version}) cannot be found. Install numba with the package manager that installed QGIS.</source>
   <translation>No se encuentra el programa Python de este QGIS (versión {version}). Instale numba con el gestor de paquetes que instaló QGIS.</translation>
  </message>
  <message>
   <source>it failed a trial run on this machine</source>
   <translation>falló una prueba en este equipo</translation>
  </message>
  <message>
   <source>Use Automatic kriging, ordinary kriging or the spline.</source>
   <translation>Use Kriging automático, el kriging ordinario o el spline.</translation>
  </message>
  <message>
   <source>It needs plain numbers. For a map of angles, use Automatic kriging.</source>
   <translation>Se necesitan números corrientes. Para un mapa de ángulos, use Kriging automático.</translation>
  </message>
  <message>
   <source>Use 'Krige a series' (fastkriging:krigeseries).</source>
   <translation>Use 'Kriging de una serie' (fastkriging:krigeseries).</translation>
  </message>
  <message>
   <source>INPUT is a point cloud. Give it as POINT_CLOUD to 'Terrain model' (fastkriging:terrain).</source>
   <translation>INPUT es una nube de puntos. Indíquela como POINT_CLOUD en 'Modelo del terreno' (fastkriging:terrain).</translation>
  </message>
  <message>
   <source>Choices: {names}.</source>
   <translation>Opciones: {names}.</translation>
  </message>
  <message>
   <source>{name} cannot be combined with {other}. {cure}</source>
   <translation>No se puede combinar {name} con {other}. {cure}</translation>
  </message>
  <message>
   <source>The algorithm {id} has no parameter {name}, so that was ignored.</source>
   <translation>El algoritmo {id} no tiene el parámetro {name}, así que se ignoró.</translation>
  </message>
  <message>
   <source>Fast Kriging needs numpy and SciPy in QGIS's Python ({error}). On Debian, install python3-scipy.</source>
   <translation>Fast Kriging necesita numpy y SciPy en el Python de QGIS ({error}). En Debian, instale python3-scipy.</translation>
  </message>
  <message>
   <source>{name} cannot be {values!r}</source>
   <translation>{name} no puede ser {values!r}</translation>
  </message>
  <message>
   <source>The machine ran out of memory. Close other programs, or use fewer points.</source>
   <translation>El equipo se quedó sin memoria. Cierre otros programas o use menos puntos.</translation>
  </message>
  <message>
   <source>{name}: {field}, report</source>
   <translation>{name}: {field}, informe</translation>
  </message>
  <message>
   <source>Height field</source>
   <translation>Campo de cota</translation>
  </message>
  <message>
   <source>Blank: the geometry's Z.</source>
   <translation>En blanco: la Z de la geometría.</translation>
  </message>
  <message>
   <source>Point cloud</source>
   <translation>Nube de puntos</translation>
  </message>
  <message>
   <source>Breaklines</source>
   <translation>Líneas de rotura</translation>
  </message>
  <message>
   <source>Height field of the breaklines</source>
   <translation>Campo de cota de las líneas de rotura</translation>
  </message>
  <message>
   <source>Contours</source>
   <translation>Curvas de nivel</translation>
  </message>
  <message>
   <source>Lines whose height is known, and across which the ground is smooth.</source>
   <translation>Líneas de cota conocida, a través de las cuales el terreno es suave.</translation>
  </message>
  <message>
   <source>Height field of the contours</source>
   <translation>Campo de cota de las curvas de nivel</translation>
  </message>
  <message>
   <source>One or more LAS, LAZ or COPC files. The first use downloads the packages that read them.</source>
   <translation>Uno o más archivos LAS, LAZ o COPC. El primer uso descarga los paquetes que los leen.</translation>
  </message>
  <message>
   <source>Classes of the point cloud</source>
   <translation>Clases de la nube de puntos</translation>
  </message>
  <message>
   <source>Their numbers, such as 2,9. Blank: ground.</source>
   <translation>Sus números, como 2,9. En blanco: suelo.</translation>
  </message>
  <message>
   <source>Lines along which the height is known and the slope may jump, such as a toe or a crest.</source>
   <translation>Líneas a lo largo de las cuales se conoce la cota y la pendiente puede saltar, como el pie o la coronación de un talud.</translation>
  </message>
  <message>
   <source>Blank: the lines' Z.</source>
   <translation>En blanco: la Z de las líneas.</translation>
  </message>
  <message>
   <source>Centreline</source>
   <translation>Eje del cauce</translation>
  </message>
  <message>
   <source>Banks</source>
   <translation>Orillas</translation>
  </message>
  <message>
   <source>The line along the middle of the channel. Blank: found from the banks, or from the sections.</source>
   <translation>La línea que sigue el centro del cauce. En blanco: se obtiene de las orillas o de las secciones.</translation>
  </message>
  <message>
   <source>The channel's polygon, which is also the mask. Blank: the ground between the sections' ends.</source>
   <translation>El polígono del cauce, que es también la máscara. En blanco: el terreno entre los extremos de las secciones.</translation>
  </message>
  <message>
   <source>Automatic</source>
   <translation>Automático</translation>
  </message>
  <message>
   <source>Logarithm</source>
   <translation>Logaritmo</translation>
  </message>
  <message>
   <source>Matérn</source>
   <translation>Matérn</translation>
  </message>
  <message>
   <source>Stationary: from the variogram alone</source>
   <translation>Estacionario: solo del variograma</translation>
  </message>
  <message>
   <source>Local: larger where the values vary more</source>
   <translation>Local: mayor donde los valores varían más</translation>
  </message>
  <message>
   <source>Censored: estimate each from its limit and its neighbours</source>
   <translation>Censurados: estimar cada uno por su límite y sus vecinos</translation>
  </message>
  <message>
   <source>Half of the limit</source>
   <translation>La mitad del límite</translation>
  </message>
  <message>
   <source>Skip them</source>
   <translation>Omitirlos</translation>
  </message>
  <message>
   <source>Keep them</source>
   <translation>Conservarlos</translation>
  </message>
  <message>
   <source>Downweight them</source>
   <translation>Reducir su peso</translation>
  </message>
  <message>
   <source>Rectangle around the points</source>
   <translation>Rectángulo alrededor de los puntos</translation>
  </message>
  <message>
   <source>Sampled area: the outline of the points</source>
   <translation>Área muestreada: el contorno de los puntos</translation>
  </message>
  <message>
   <source>Map: the least error</source>
   <translation>Mapa: el menor error</translation>
  </message>
  <message>
   <source>Limit: settle which ground is above the threshold</source>
   <translation>Límite: decidir qué terreno supera el umbral</translation>
  </message>
  <message>
   <source>All gaps</source>
   <translation>Todos los huecos</translation>
  </message>
  <message>
   <source>Inner gaps only</source>
   <translation>Solo los huecos interiores</translation>
  </message>
  <message>
   <source>IFGT (improved fast Gauss transform)</source>
   <translation>IFGT (transformada rápida de Gauss mejorada)</translation>
  </message>
  <message>
   <source>ANN (radius search in a tree)</source>
   <translation>ANN (búsqueda por radio en un árbol)</translation>
  </message>
  <message>
   <source>GPU (graphics card)</source>
   <translation>GPU (tarjeta gráfica)</translation>
  </message>
  <message>
   <source>Distributed (on a Dask cluster)</source>
   <translation>Distribuido (en un clúster de Dask)</translation>
  </message>
  <message>
   <source>Nearest points</source>
   <translation>Puntos más cercanos</translation>
  </message>
  <message>
   <source>Radius: the points within it</source>
   <translation>Radio: los puntos dentro de él</translation>
  </message>
  <message>
   <source>Wendland 1</source>
   <translation>Wendland 1</translation>
  </message>
  <message>
   <source>Wendland 2</source>
   <translation>Wendland 2</translation>
  </message>
  <message>
   <source>Top hat</source>
   <translation>Rectangular</translation>
  </message>
  <message>
   <source>Bar (|)</source>
   <translation>Barra (|)</translation>
  </message>
  <message>
   <source>Tab</source>
   <translation>Tabulador</translation>
  </message>
  <message>
   <source>Semicolon</source>
   <translation>Punto y coma</translation>
  </message>
  <message>
   <source>Comma</source>
   <translation>Coma</translation>
  </message>
  <message>
   <source>Space</source>
   <translation>Espacio</translation>
  </message>
  <message>
   <source>Point</source>
   <translation>Punto</translation>
  </message>
  <message>
   <source>Day first</source>
   <translation>Primero el día</translation>
  </message>
  <message>
   <source>Month first</source>
   <translation>Primero el mes</translation>
  </message>
  <message>
   <source>None</source>
   <translation>Ninguna</translation>
  </message>
  <message>
   <source>Linear</source>
   <translation>Lineal</translation>
  </message>
  <message>
   <source>Quadratic</source>
   <translation>Cuadrática</translation>
  </message>
  <message>
   <source>Exponential</source>
   <translation>Exponencial</translation>
  </message>
  <message>
   <source>Spherical</source>
   <translation>Esférico</translation>
  </message>
  <message>
   <source>Gaussian</source>
   <translation>Gaussiano</translation>
  </message>
  <message>
   <source>Power</source>
   <translation>Potencial</translation>
  </message>
  <message>
   <source>Direct</source>
   <translation>Directo</translation>
  </message>
  <message>
   <source>Fast</source>
   <translation>Rápido</translation>
  </message>
  <message>
   <source>Tapered</source>
   <translation>Atenuado</translation>
  </message>
  <message>
   <source>Projected</source>
   <translation>Proyectado</translation>
  </message>
  <message>
   <source>Dual</source>
   <translation>Dual</translation>
  </message>
  <message>
   <source>Multigrid</source>
   <translation>Multimalla</translation>
  </message>
  <message>
   <source>Map units</source>
   <translation>Unidades del mapa</translation>
  </message>
  <message>
   <source>Metres</source>
   <translation>Metros</translation>
  </message>
  <message>
   <source>Feet</source>
   <translation>Pies</translation>
  </message>
  <message>
   <source>US survey feet</source>
   <translation>Pies topográficos de EE. UU.</translation>
  </message>
  <message>
   <source>{name} is “{label}”</source>
   <translation>{name} es “{label}”</translation>
  </message>
  <message>
   <source>{message} (In the dialog, {labels}.)</source>
   <translation>{message} (En el diálogo, {labels}.)</translation>
  </message>
  <message>
   <source>A compressed GeoTIFF, or the GDAL format that the extension names.</source>
   <translation>Un GeoTIFF comprimido, o el formato de GDAL que indique la extensión.</translation>
  </message>
  <message>
   <source>Standard error</source>
   <translation>Error estándar</translation>
  </message>
  <message>
   <source>How far a new measurement may lie from each cell: within twice this, about 95 times in 100.</source>
   <translation>Cuánto puede diferir una nueva medición de cada celda: hasta el doble de esto, unas 95 veces de cada 100.</translation>
  </message>
  <message>
   <source>Percentiles</source>
   <translation>Percentiles</translation>
  </message>
  <message>
   <source>A band for each percentile: 2.5, 50 and 97.5 unless others are given.</source>
   <translation>Una banda por percentil: 2.5, 50 y 97.5, si no se indican otros.</translation>
  </message>
  <message>
   <source>Probability of exceeding the threshold</source>
   <translation>Probabilidad de superar el umbral</translation>
  </message>
  <message>
   <source>From 0 to 1. It needs the threshold.</source>
   <translation>De 0 a 1. Necesita el umbral.</translation>
  </message>
  <message>
   <source>Report</source>
   <translation>Informe</translation>
  </message>
  <message>
   <source>HTML files (*.html)</source>
   <translation>Archivos HTML (*.html)</translation>
  </message>
  <message>
   <source>One page that says how good the map is and what looks wrong, with the maps and the variogram.</source>
   <translation>Una página que dice qué calidad tiene el mapa y qué parece estar mal, con los mapas y el variograma.</translation>
  </message>
  <message>
   <source>Suspect points</source>
   <translation>Puntos sospechosos</translation>
  </message>
  <message>
   <source>The outliers, no-data codes and stray points, with feature_id, value and reason.</source>
   <translation>Los valores atípicos, los códigos de falta de datos y los puntos aislados, con feature_id, value y reason.</translation>
  </message>
  <message>
   <source>Method used</source>
   <translation>Método usado</translation>
  </message>
  <message>
   <source>Largest misfit of the kriging equations</source>
   <translation>Mayor residuo de las ecuaciones de kriging</translation>
  </message>
  <message>
   <source>Coefficients of the drift</source>
   <translation>Coeficientes de la deriva</translation>
  </message>
  <message>
   <source>Variogram used</source>
   <translation>Variograma usado</translation>
  </message>
  <message>
   <source>Points used</source>
   <translation>Puntos usados</translation>
  </message>
  <message>
   <source>Points skipped</source>
   <translation>Puntos omitidos</translation>
  </message>
  <message>
   <source>Typical error of the map's cells</source>
   <translation>Error típico de las celdas del mapa</translation>
  </message>
  <message>
   <source>Lines at round levels, which are dashed where the data do not fix them.</source>
   <translation>Líneas en niveles redondos, discontinuas donde los datos no las determinan.</translation>
  </message>
  <message>
   <source>The CRS in which distances are measured, and that of a raster. Blank: the layer's.</source>
   <translation>El SRC en que se miden las distancias, y el de un ráster. En blanco: el de la capa.</translation>
  </message>
  <message>
   <source>Target CRS</source>
   <translation>SRC de destino</translation>
  </message>
  <message>
   <source>Points</source>
   <translation>Puntos</translation>
  </message>
  <message>
   <source>A point layer with the measurements. Selections, filters, joins and unsaved edits are honoured.</source>
   <translation>Una capa de puntos con las mediciones. Se respetan las selecciones, los filtros, las uniones y las ediciones sin guardar.</translation>
  </message>
  <message>
   <source>Value field</source>
   <translation>Campo de valor</translation>
  </message>
  <message>
   <source>The field to map. Points without a number in it are skipped. Blank: the geometry's Z.</source>
   <translation>El campo que se cartografía. Se omiten los puntos sin número en él. En blanco: la Z de la geometría.</translation>
  </message>
  <message>
   <source>Lines with a value</source>
   <translation>Líneas con un valor</translation>
  </message>
  <message>
   <source>Value field of the lines</source>
   <translation>Campo de valor de las líneas</translation>
  </message>
  <message>
   <source>Each cell then stays between the levels around it.</source>
   <translation>Cada celda queda entonces entre los niveles que la rodean.</translation>
  </message>
  <message>
   <source>Contours, shores or breaklines, or outlines of polygons. Points may then be blank.</source>
   <translation>Curvas de nivel, orillas o líneas de rotura, o contornos de polígonos. Los puntos pueden quedar entonces en blanco.</translation>
  </message>
  <message>
   <source>Blank: the one value below, or else the lines' Z.</source>
   <translation>En blanco: el valor único de abajo o, si no, la Z de las líneas.</translation>
  </message>
  <message>
   <source>Or one value for all the lines</source>
   <translation>O un solo valor para todas las líneas</translation>
  </message>
  <message>
   <source>Such as 0 for the depth at a shore.</source>
   <translation>Como 0 para la profundidad en una orilla.</translation>
  </message>
  <message>
   <source>The lines are a complete set of contours</source>
   <translation>Las líneas son un conjunto completo de curvas de nivel</translation>
  </message>
  <message>
   <source>For angles: 360 for a wind or an aspect, or 180 for a strike. Blank: plain numbers.</source>
   <translation>Para ángulos: 360 para un viento o una orientación, o 180 para un rumbo geológico. En blanco: números corrientes.</translation>
  </message>
  <message>
   <source>Period of angles</source>
   <translation>Período de los ángulos</translation>
  </message>
  <message>
   <source>Variogram model</source>
   <translation>Modelo de variograma</translation>
  </message>
  <message>
   <source>The shape of the variogram. Exponential and spherical suit rough surfaces, Gaussian very smooth ones, and Matérn those between. The automatic choice is the one that predicts best. Linear and power never level off.</source>
   <translation>La forma del variograma. El exponencial y el esférico sirven para superficies rugosas, el gaussiano para las muy suaves, y el de Matérn para las intermedias. La elección automática es la que mejor predice. El lineal y el potencial nunca se estabilizan.</translation>
  </message>
  <message>
   <source>Nugget</source>
   <translation>Efecto pepita</translation>
  </message>
  <message>
   <source>The variance of measurement noise: zero or more. Blank: fitted to the data.</source>
   <translation>La varianza del ruido de medición: cero o más. En blanco: se ajusta a los datos.</translation>
  </message>
  <message>
   <source>Partial sill</source>
   <translation>Meseta parcial</translation>
  </message>
  <message>
   <source>The variance without the nugget: zero or more. Blank: fitted to the data.</source>
   <translation>La varianza sin el efecto pepita: cero o más. En blanco: se ajusta a los datos.</translation>
  </message>
  <message>
   <source>Range</source>
   <translation>Alcance</translation>
  </message>
  <message>
   <source>The distance at which values are as good as unrelated, in the target CRS's unit, or in metres if that is degrees: above zero. Blank: fitted to the data.</source>
   <translation>La distancia a la que los valores casi no tienen relación, en la unidad del SRC de destino, o en metros si este está en grados: mayor que cero. En blanco: se ajusta a los datos.</translation>
  </message>
  <message>
   <source>Azimuth of the longest range</source>
   <translation>Acimut del mayor alcance</translation>
  </message>
  <message>
   <source>In degrees clockwise from north. Blank: fitted to the data.</source>
   <translation>En grados desde el norte, en sentido horario. En blanco: se ajusta a los datos.</translation>
  </message>
  <message>
   <source>Anisotropy ratio (shortest range over longest)</source>
   <translation>Razón de anisotropía (alcance menor entre el mayor)</translation>
  </message>
  <message>
   <source>Above 0 and at most 1, which makes all directions alike. Blank: fitted to the data.</source>
   <translation>Mayor que 0 y como máximo 1, que iguala todas las direcciones. En blanco: se ajusta a los datos.</translation>
  </message>
  <message>
   <source>Whole variogram as text</source>
   <translation>Variograma completo como texto</translation>
  </message>
  <message>
   <source>Replaces the model and its five numbers. For example: nugget(0.05) + spherical(0.59, 900, azimuth=45, ratio=0.5). The plain numbers are the partial sill and the range. Every run returns its variogram in this form.</source>
   <translation>Sustituye al modelo y a sus cinco números. Por ejemplo: nugget(0.05) + spherical(0.59, 900, azimuth=45, ratio=0.5). Los números sin nombre son la meseta parcial y el alcance. Cada ejecución devuelve su variograma en esta forma.</translation>
  </message>
  <message>
   <source>Method</source>
   <translation>Método</translation>
  </message>
  <message>
   <source>How the equations are solved. Those up to gpu all give the exact global map, and auto takes the quickest. The next four give other maps, and are for matching older work. distributed solves the exact map on the cluster of SCHEDULER.</source>
   <translation>Cómo se resuelven las ecuaciones. Todos hasta gpu dan el mapa global exacto, y auto toma el más rápido. Los cuatro siguientes dan otros mapas, y sirven para reproducir trabajos antiguos. distributed resuelve el mapa exacto en el clúster de SCHEDULER.</translation>
  </message>
  <message>
   <source>Taper</source>
   <translation>Función de atenuación</translation>
  </message>
  <message>
   <source>For tapered and projected: the function that takes the covariance to zero.</source>
   <translation>Para tapered y projected: la función que lleva la covarianza a cero.</translation>
  </message>
  <message>
   <source>Taper range</source>
   <translation>Alcance de la atenuación</translation>
  </message>
  <message>
   <source>For tapered and projected: where the taper is zero. Above zero. Blank: where the covariance falls below a millionth of the sill.</source>
   <translation>Para tapered y projected: donde la función de atenuación es cero. Mayor que cero. En blanco: donde la covarianza baja de una millonésima de la meseta.</translation>
  </message>
  <message>
   <source>Number of neighbours</source>
   <translation>Número de vecinos</translation>
  </message>
  <message>
   <source>For nearest: how many points each cell uses, from 1 to 1,500.</source>
   <translation>Para nearest: cuántos puntos usa cada celda, de 1 a 1500.</translation>
  </message>
  <message>
   <source>Search radius</source>
   <translation>Radio de búsqueda</translation>
  </message>
  <message>
   <source>For radius: each cell uses the points within it. Above zero. Blank: where the covariance falls below a millionth of the sill.</source>
   <translation>Para radius: cada celda usa los puntos dentro de él. Mayor que cero. En blanco: donde la covarianza baja de una millonésima de la meseta.</translation>
  </message>
  <message>
   <source>Extent</source>
   <translation>Extensión</translation>
  </message>
  <message>
   <source>As xmin,xmax,ymin,ymax. The upper-left corner is kept, and the other edges move outwards to a whole cell. Blank: the mask's extent, or else one that holds every point.</source>
   <translation>Como xmin,xmax,ymin,ymax. Se conserva la esquina superior izquierda, y los otros bordes avanzan hasta completar una celda. En blanco: la extensión de la máscara o, si no, una que contenga todos los puntos.</translation>
  </message>
  <message>
   <source>Pixel size</source>
   <translation>Tamaño de píxel</translation>
  </message>
  <message>
   <source>The side of a cell: above zero. Blank: a round size that gives about 1,000 cells across.</source>
   <translation>El lado de una celda: mayor que cero. En blanco: un tamaño redondo que dé unas 1000 celdas de lado a lado.</translation>
  </message>
  <message>
   <source>Unit of the pixel size</source>
   <translation>Unidad del tamaño de píxel</translation>
  </message>
  <message>
   <source>Map units are those of the raster's CRS, which may be degrees. In degrees, metres are true at the middle of the map.</source>
   <translation>Las unidades del mapa son las del SRC del ráster, que pueden ser grados. En grados, los metros son exactos en el centro del mapa.</translation>
  </message>
  <message>
   <source>Copy the grid of a raster</source>
   <translation>Copiar la malla de un ráster</translation>
  </message>
  <message>
   <source>A raster whose extent, pixel size and CRS are taken in place of those three settings.</source>
   <translation>Un ráster cuya extensión, tamaño de píxel y SRC se usan en lugar de esos tres ajustes.</translation>
  </message>
  <message>
   <source>Polygons. Cells whose centre is outside them are left empty. Points outside them still count.</source>
   <translation>Polígonos. Las celdas con el centro fuera de ellos quedan vacías. Los puntos de fuera siguen contando.</translation>
  </message>
  <message>
   <source>Mask</source>
   <translation>Máscara</translation>
  </message>
  <message>
   <source>Shores, faults or walls: lines, or the outlines of polygons, that the map must go around. A part that they cut off from every point is left empty.</source>
   <translation>Orillas, fallas o muros: líneas, o contornos de polígonos, que el mapa debe rodear. Una parte que aíslen de todos los puntos queda vacía.</translation>
  </message>
  <message>
   <source>Barriers</source>
   <translation>Barreras</translation>
  </message>
  <message>
   <source>The largest allowed difference between any cell and the exact solution, as a fraction of the values' standard deviation: from 1e-10 to 1.</source>
   <translation>La mayor diferencia permitida entre cualquier celda y la solución exacta, como fracción de la desviación estándar de los valores: de 1e-10 a 1.</translation>
  </message>
  <message>
   <source>Tolerance</source>
   <translation>Tolerancia</translation>
  </message>
  <message>
   <source>Trend</source>
   <translation>Tendencia</translation>
  </message>
  <message>
   <source>How the mean changes with the coordinates.</source>
   <translation>Cómo cambia la media con las coordenadas.</translation>
  </message>
  <message>
   <source>Covariates</source>
   <translation>Covariables</translation>
  </message>
  <message>
   <source>Rasters that the mean follows, in any CRS and resolution. Each band is read at a point's cell.</source>
   <translation>Rásteres que la media sigue, en cualquier SRC y resolución. Cada banda se lee en la celda del punto.</translation>
  </message>
  <message>
   <source>Covariates that are classes</source>
   <translation>Covariables que son clases</translation>
  </message>
  <message>
   <source>Rasters of codes, such as soil type. Each class gets a mean of its own, so each needs some points.</source>
   <translation>Rásteres de códigos, como el tipo de suelo. Cada clase recibe su propia media, y por eso necesita algunos puntos.</translation>
  </message>
  <message>
   <source>Linear is the textbook's drift, which suits a few covariates. The automatic choice learns linear and curved effects from many, and does without them if they do not help.</source>
   <translation>Lineal es la deriva clásica, que sirve para pocas covariables. La elección automática aprende efectos lineales y curvos de muchas, y prescinde de ellas si no ayudan.</translation>
  </message>
  <message>
   <source>Use of the covariates</source>
   <translation>Uso de las covariables</translation>
  </message>
  <message>
   <source>For skewed values, such as concentrations or rainfall. The automatic choice is the transform that predicts best, which may be none. It accepts zeros, and keeps the map at or above zero if the values are. With any transform, the results are in the values' own unit.</source>
   <translation>Para valores asimétricos, como concentraciones o lluvia. La elección automática es la transformación que mejor predice, que puede ser ninguna. Acepta ceros, y el mapa no es negativo si los valores no lo son. Con cualquier transformación, los resultados están en la unidad de los valores.</translation>
  </message>
  <message>
   <source>Transform</source>
   <translation>Transformación</translation>
  </message>
  <message>
   <source>A stationary error depends only on the distance to the points. A local one is larger where the values are hard to predict, and smaller where they are easy.</source>
   <translation>Un error estacionario depende solo de la distancia a los puntos. Uno local es mayor donde los valores son difíciles de predecir, y menor donde son fáciles.</translation>
  </message>
  <message>
   <source>Error model</source>
   <translation>Modelo del error</translation>
  </message>
  <message>
   <source>Choose the transform, the error model and the use of covariates as Automatic kriging does, so that the results are those of its map. A setting that you have changed is kept.</source>
   <translation>Elegir la transformación, el modelo del error y el uso de las covariables como lo hace Kriging automático, para que los resultados sean los de su mapa. Se conserva un ajuste que usted haya cambiado.</translation>
  </message>
  <message>
   <source>Use the settings of Automatic kriging</source>
   <translation>Usar los ajustes de Kriging automático</translation>
  </message>
  <message>
   <source>Field of measurement errors</source>
   <translation>Campo de los errores de medición</translation>
  </message>
  <message>
   <source>Each measurement's own standard deviation, so that precise ones count for more. Blank: all are alike.</source>
   <translation>La desviación estándar de cada medición, para que las precisas cuenten más. En blanco: todas son iguales.</translation>
  </message>
  <message>
   <source>For counts: the number tested</source>
   <translation>Para recuentos: el número de examinados</translation>
  </message>
  <message>
   <source>The value field then counts the cases among so many. The results are shares, from 0 to 1.</source>
   <translation>El campo de valor cuenta entonces los casos entre tantos examinados. Los resultados son proporciones, de 0 a 1.</translation>
  </message>
  <message>
   <source>For counts: the exposure</source>
   <translation>Para recuentos: la exposición</translation>
  </message>
  <message>
   <source>The value field then counts the events in so much time, area or population. The results are rates.</source>
   <translation>El campo de valor cuenta entonces los eventos en ese tiempo, área o población. Los resultados son tasas.</translation>
  </message>
  <message>
   <source>Unit of the values</source>
   <translation>Unidad de los valores</translation>
  </message>
  <message>
   <source>Such as mg/kg or m. It goes into the report and the legends.</source>
   <translation>Como mg/kg o m. Aparece en el informe y en las leyendas.</translation>
  </message>
  <message>
   <source>Title</source>
   <translation>Título</translation>
  </message>
  <message>
   <source>What is mapped. Blank: the names of the layer and the field.</source>
   <translation>Lo que se cartografía. En blanco: los nombres de la capa y del campo.</translation>
  </message>
  <message>
   <source>Author of the report</source>
   <translation>Autor del informe</translation>
  </message>
  <message>
   <source>Blank: the last one that was given.</source>
   <translation>En blanco: el último que se indicó.</translation>
  </message>
  <message>
   <source>Numeric fields of the layer that the mean follows.</source>
   <translation>Campos numéricos de la capa que la media sigue.</translation>
  </message>
  <message>
   <source>Covariates in fields</source>
   <translation>Covariables en campos</translation>
  </message>
  <message>
   <source>Secondary fields</source>
   <translation>Campos secundarios</translation>
  </message>
  <message>
   <source>Secondary points</source>
   <translation>Puntos secundarios</translation>
  </message>
  <message>
   <source>Field of the secondary points</source>
   <translation>Campo de los puntos secundarios</translation>
  </message>
  <message>
   <source>Secondary raster</source>
   <translation>Ráster secundario</translation>
  </message>
  <message>
   <source>Other fields of the points. Each may be empty where it was not measured, as the value may.</source>
   <translation>Otros campos de los puntos. Cada uno puede estar vacío donde no se midió, igual que el valor.</translation>
  </message>
  <message>
   <source>Another point layer, in any CRS.</source>
   <translation>Otra capa de puntos, en cualquier SRC.</translation>
  </message>
  <message>
   <source>Each cell of its first band counts as a measurement at its centre. It need not cover the map.</source>
   <translation>Cada celda de su primera banda cuenta como una medición en su centro. No hace falta que cubra el mapa.</translation>
  </message>
  <message>
   <source>The sampled area leaves out the ground far from the points. A mask, extent or template replaces it.</source>
   <translation>El área muestreada excluye el terreno alejado de los puntos. Una máscara, una extensión o una malla copiada la sustituye.</translation>
  </message>
  <message>
   <source>Area to map</source>
   <translation>Área que se cartografía</translation>
  </message>
  <message>
   <source>Threshold</source>
   <translation>Umbral</translation>
  </message>
  <message>
   <source>A value such as a legal limit, to get the probability that a measurement exceeds it.</source>
   <translation>Un valor, como un límite legal, para obtener la probabilidad de que una medición lo supere.</translation>
  </message>
  <message>
   <source>Such as 2.5,50,97.5. A new measurement is below each with that probability.</source>
   <translation>Como 2.5,50,97.5. Una nueva medición queda por debajo de cada uno con esa probabilidad.</translation>
  </message>
  <message>
   <source>Zones</source>
   <translation>Zonas</translation>
  </message>
  <message>
   <source>Such as a legal limit. Each zone gets its area above it.</source>
   <translation>Como un límite legal. Cada zona recibe su área por encima de él.</translation>
  </message>
  <message>
   <source>Those that each answer gets. Blank: 5,50,95.</source>
   <translation>Los que recibe cada respuesta. En blanco: 5,50,95.</translation>
  </message>
  <message>
   <source>Or several value fields</source>
   <translation>O varios campos de valor</translation>
  </message>
  <message>
   <source>For a series: the field of dates or groups</source>
   <translation>Para una serie: el campo de fechas o grupos</translation>
  </message>
  <message>
   <source>Each date, depth or year is kriged by itself.</source>
   <translation>Cada fecha, profundidad o año se interpola por separado.</translation>
  </message>
  <message>
   <source>Each is kriged by itself. They take the place of the value field.</source>
   <translation>Cada uno se interpola por separado. Sustituyen al campo de valor.</translation>
  </message>
  <message>
   <source>Non-detects, such as &lt;0.5</source>
   <translation>No detectados, como &lt;0.5</translation>
  </message>
  <message>
   <source>A censored value is taken to lie below its limit, and is estimated from its neighbours. Skipping non-detects maps clean ground as polluted. A value such as &gt;100 lies above its limit.</source>
   <translation>Se supone que un valor censurado está por debajo de su límite, y se estima por sus vecinos. Omitir los no detectados hace que un terreno limpio parezca contaminado. Un valor como &gt;100 está por encima de su límite.</translation>
  </message>
  <message>
   <source>Outliers</source>
   <translation>Valores atípicos</translation>
  </message>
  <message>
   <source>What to do with a value that is far from all its neighbours. Keep it if it may be a real hot spot. A downweighted one is almost ignored. In both cases the log names it.</source>
   <translation>Qué hacer con un valor muy distinto de todos sus vecinos. Consérvelo si puede ser un foco real. Con el peso reducido, casi se ignora. En ambos casos, el registro lo señala.</translation>
  </message>
  <message>
   <source>Least possible value</source>
   <translation>Menor valor posible</translation>
  </message>
  <message>
   <source>No prediction or percentile lies below this, and measurements that do are skipped. Blank: no bound.</source>
   <translation>Ninguna predicción ni percentil queda por debajo de esto, y se omiten las mediciones que sí. En blanco: sin límite.</translation>
  </message>
  <message>
   <source>Greatest possible value</source>
   <translation>Mayor valor posible</translation>
  </message>
  <message>
   <source>No prediction or percentile lies above this, and measurements that do are skipped. Blank: no bound.</source>
   <translation>Ninguna predicción ni percentil queda por encima de esto, y se omiten las mediciones que sí. En blanco: sin límite.</translation>
  </message>
  <message>
   <source>Value to skip</source>
   <translation>Valor que se omite</translation>
  </message>
  <message>
   <source>A code for a missing value, such as -9999 or 1e31. Blank: none.</source>
   <translation>Un código de valor ausente, como -9999 o 1e31. En blanco: ninguno.</translation>
  </message>
  <message>
   <source>Some databases write -5 for 'below 5'. This reads the negative values of the value field so.</source>
   <translation>Algunas bases de datos escriben -5 por 'menos de 5'. Esto lee así los valores negativos del campo de valor.</translation>
  </message>
  <message>
   <source>Negative values are detection limits</source>
   <translation>Los valores negativos son límites de detección</translation>
  </message>
  <message>
   <source>Block kriging: predict each cell's mean</source>
   <translation>Kriging de bloques: predecir la media de cada celda</translation>
  </message>
  <message>
   <source>Otherwise its centre. The mean has a smaller standard error.</source>
   <translation>Si no, su centro. La media tiene un error estándar menor.</translation>
  </message>
  <message>
   <source>Otherwise the nugget is treated as noise and smoothed away. It changes only places that lie on a point.</source>
   <translation>Si no, el efecto pepita se trata como ruido y se suaviza. Solo cambian los lugares que coinciden con un punto.</translation>
  </message>
  <message>
   <source>Return the measured value at a measured site</source>
   <translation>Devolver el valor medido en un sitio medido</translation>
  </message>
  <message>
   <source>The address of a Dask cluster that you trust, such as tcp://10.0.0.5:8786, to compute the raster's tiles on. A layer that is too large for this machine is solved there too. Blank: this machine's cores.</source>
   <translation>La dirección de un clúster de Dask de su confianza, como tcp://10.0.0.5:8786, para calcular las teselas del ráster. Una capa demasiado grande para este equipo también se resuelve allí. En blanco: los núcleos de este equipo.</translation>
  </message>
  <message>
   <source>Dask scheduler</source>
   <translation>Planificador de Dask</translation>
  </message>
  <message>
   <source>How to read text such as 5/03/2024. auto tells from the other dates, and stops if they leave it open.</source>
   <translation>Cómo leer un texto como 5/03/2024. auto lo deduce de las otras fechas, y se detiene si dejan duda.</translation>
  </message>
  <message>
   <source>Order of day and month</source>
   <translation>Orden del día y el mes</translation>
  </message>
  <message>
   <source>{name} names the same file as another output. Give it a file of its own.</source>
   <translation>{name} indica el mismo archivo que otra salida. Dele un archivo propio.</translation>
  </message>
  <message>
   <source>The folder {path!r} does not exist. Create it, or choose another {name}.</source>
   <translation>La carpeta {path!r} no existe. Créela o elija otro {name}.</translation>
  </message>
  <message>
   <source>{path!r} is a folder. Give {name} the name of a file.</source>
   <translation>{path!r} es una carpeta. Dé a {name} el nombre de un archivo.</translation>
  </message>
  <message>
   <source>{path!r} holds other layers or sheets, which would be lost. Choose a new file as {output}.</source>
   <translation>{path!r} contiene otras capas u hojas, que se perderían. Elija un archivo nuevo como {output}.</translation>
  </message>
  <message>
   <source>{output} would replace {reader}, whose data would be lost. Give it a file of its own.</source>
   <translation>{output} sustituiría a {reader}, cuyos datos se perderían. Dele un archivo propio.</translation>
  </message>
  <message>
   <source>{path!r} is open in QGIS or in another program, so it cannot be replaced. Remove its layer from the project or close that program, or choose another {name}.</source>
   <translation>{path!r} está abierto en QGIS o en otro programa, y no se puede sustituir. Quite su capa del proyecto o cierre ese programa, o elija otro {name}.</translation>
  </message>
  <message>
   <source>{path!r} cannot be written: {cause}. Check that the folder is writable, that the disk has room and that the file is not open, or choose another {name}.</source>
   <translation>No se puede escribir {path!r}: {cause}. Compruebe que la carpeta admite escritura, que el disco tiene espacio y que el archivo no está abierto, o elija otro {name}.</translation>
  </message>
  <message>
   <source>1 Make a map</source>
   <translation>1 Hacer un mapa</translation>
  </message>
  <message>
   <source>2 Terrain and volumes</source>
   <translation>2 Terreno y volúmenes</translation>
  </message>
  <message>
   <source>3 Answers for areas</source>
   <translation>3 Respuestas por área</translation>
  </message>
  <message>
   <source>4 Check a map</source>
   <translation>4 Comprobar un mapa</translation>
  </message>
  <message>
   <source>5 Prepare data</source>
   <translation>5 Preparar datos</translation>
  </message>
  <message>
   <source>6 Other kinds of map</source>
   <translation>6 Otros tipos de mapa</translation>
  </message>
  <message>
   <source>7 Textbook kriging</source>
   <translation>7 Kriging clásico</translation>
  </message>
  <message>
   <source>8 Example models</source>
   <translation>8 Modelos de ejemplo</translation>
  </message>
  <message>
   <source>9 Installation</source>
   <translation>9 Instalación</translation>
  </message>
  <message>
   <source>The report</source>
   <translation>El informe</translation>
  </message>
  <message>
   <source>Lines as data</source>
   <translation>Líneas como datos</translation>
  </message>
  <message>
   <source>The values</source>
   <translation>Los valores</translation>
  </message>
  <message>
   <source>The raster</source>
   <translation>El ráster</translation>
  </message>
  <message>
   <source>Other data</source>
   <translation>Otros datos</translation>
  </message>
  <message>
   <source>The model</source>
   <translation>El modelo</translation>
  </message>
  <message>
   <source>The computation</source>
   <translation>El cálculo</translation>
  </message>
  <message>
   <source>Reading a raster of {cells:,} cells</source>
   <translation>La lectura de un ráster de {cells:,} celdas</translation>
  </message>
  <message>
   <source>Clip it to what is needed first.</source>
   <translation>Recórtelo antes a lo necesario.</translation>
  </message>
  <message>
   <source>{pieces:,} polygons of BARRIERS touch or overlap, so they were dissolved. To keep the edges between them as barriers, convert them with 'Polygons to lines'.</source>
   <translation>{pieces:,} polígonos de BARRIERS se tocan o se solapan, y se disolvieron. Para conservar como barreras los bordes entre ellos, conviértalos con 'Polígonos a líneas'.</translation>
  </message>
  <message>
   <source>{lost:,} vertices of BARRIERS have no place in {crs}, so their lines are open there. Clip it.</source>
   <translation>{lost:,} vértices de BARRIERS no tienen posición en {crs}, y sus líneas quedan abiertas allí. Recorte la capa.</translation>
  </message>
  <message>
   <source>The holes begin at different levels. If those are heights, give a raster of the ground as SURFACE, or some blocks will lie in the air.</source>
   <translation>Los sondeos empiezan en niveles distintos. Si son cotas, indique un ráster del terreno como SURFACE, o algunos bloques quedarán en el aire.</translation>
  </message>
  <message>
   <source>No sample has a length above zero. Check Z_FIELD, Z_TO_FIELD and LENGTH_FIELD.</source>
   <translation>Ninguna muestra tiene una longitud mayor que cero. Compruebe Z_FIELD, Z_TO_FIELD y LENGTH_FIELD.</translation>
  </message>
  <message>
   <source>Skipped {features}: no length above zero.</source>
   <translation>Sin longitud mayor que cero, y por eso sin usar: {features}.</translation>
  </message>
  <message>
   <source>The {count:,} samples differ in length, so they were made into {total:,} composites.</source>
   <translation>Las {count:,} muestras difieren en longitud, y se reunieron en {total:,} compósitos.</translation>
  </message>
  <message>
   <source>The samples differ in {name!r}, and all counted alike. To weigh them, give it as LENGTH_FIELD.</source>
   <translation>Las muestras difieren en {name!r}, y todas contaron por igual. Para ponderarlas, indique ese campo como LENGTH_FIELD.</translation>
  </message>
  <message>
   <source>Each sample seems to reach from {first!r} to {second!r}, and was taken as a point. To use its middle and its length, give the two ends as Z_FIELD and Z_TO_FIELD, or its length as LENGTH_FIELD.</source>
   <translation>Cada muestra parece ir de {first!r} a {second!r}, y se tomó como un punto. Para usar su centro y su longitud, indique los dos extremos como Z_FIELD y Z_TO_FIELD, o su longitud como LENGTH_FIELD.</translation>
  </message>
  <message>
   <source>THRESHOLD must be a finite number.</source>
   <translation>THRESHOLD debe ser un número finito.</translation>
  </message>
  <message>
   <source>OUTPUT_PROBABILITY is the probability of exceeding a threshold. Give that as THRESHOLD.</source>
   <translation>OUTPUT_PROBABILITY es la probabilidad de superar un umbral. Indíquelo como THRESHOLD.</translation>
  </message>
  <message>
   <source>{name} is not used, because its raster is skipped. Ask for {output} too.</source>
   <translation>{name} no se usa, porque su ráster se omite. Pida también {output}.</translation>
  </message>
  <message>
   <source>There is no file {path!r}. Choose LAS or LAZ files as POINT_CLOUD.</source>
   <translation>El archivo {path!r} no existe. Elija archivos LAS o LAZ como POINT_CLOUD.</translation>
  </message>
  <message>
   <source>Reading {count:,} points</source>
   <translation>La lectura de {count:,} puntos</translation>
  </message>
  <message>
   <source>Give fewer tiles at a time.</source>
   <translation>Indique menos teselas cada vez.</translation>
  </message>
  <message>
   <source>POINT_CLOUD has no points of the classes {wanted}. It has the classes {found}. Classify its ground first, or name the classes to use in CLASSES.</source>
   <translation>POINT_CLOUD no tiene puntos de las clases {wanted}. Tiene las clases {found}. Clasifique antes el suelo, o indique en CLASSES las clases que se usarán.</translation>
  </message>
  <message>
   <source>{path!r} cannot be read to its end. It is cut off or damaged, or is no LAS or LAZ file. Get a new copy.</source>
   <translation>No se puede leer {path!r} hasta el final. Está cortado o dañado, o no es un archivo LAS o LAZ. Consiga una copia nueva.</translation>
  </message>
  <message>
   <source>CLASSES must be numbers from 0 to 255, such as 2,9.</source>
   <translation>CLASSES debe contener números de 0 a 255, como 2,9.</translation>
  </message>
  <message>
   <source>The classes 7 and 18 are noise, and are never used.</source>
   <translation>Las clases 7 y 18 son ruido, y nunca se usan.</translation>
  </message>
  <message>
   <source>{subject} holds {code:.10g}, which looks like a no-data code and was taken for one. If it is a real value, change it slightly.</source>
   <translation>{subject} contiene {code:.10g}, que parece un código de falta de datos y se trató así. Si es un valor real, cámbielo un poco.</translation>
  </message>
  <message>
   <source>{subject} mixes the units {units} and {other_units}. Convert its values to one unit.</source>
   <translation>{subject} mezcla las unidades {units} y {other_units}. Convierta sus valores a una sola unidad.</translation>
  </message>
  <message>
   <source>{listed} and {more:,} more</source>
   <translation>{listed} y {more:,} más</translation>
  </message>
  <message>
   <source>{subject} has non-detects with no limit, such as {example!r}. They were taken to be below its least limit, {least:g}. If the limit is another, write it out, as in &lt;0.5.</source>
   <translation>{subject} tiene no detectados sin límite, como {example!r}. Se supuso que están por debajo de su menor límite, {least:g}. Si el límite es otro, escríbalo, como en &lt;0.5.</translation>
  </message>
  <message>
   <source>{subject} has non-detects with no limit, such as {example!r}. They were taken to be below its least measured value, {least:g}. If the limit is another, write it out, as in &lt;0.5.</source>
   <translation>{subject} tiene no detectados sin límite, como {example!r}. Se supuso que están por debajo de su menor valor medido, {least:g}. Si el límite es otro, escríbalo, como en &lt;0.5.</translation>
  </message>
  <message>
   <source>COUNT is {count:,}, and must be from 1 to {most_samples:,}. Plan in stages.</source>
   <translation>COUNT es {count:,}, y debe estar entre 1 y {most_samples:,}. Planifique por etapas.</translation>
  </message>
  <message>
   <source>CANDIDATES has no point with a place. Check its filter and its CRS.</source>
   <translation>CANDIDATES no tiene ningún punto con posición. Compruebe su filtro y su SRC.</translation>
  </message>
  <message>
   <source>There are {count:,} covariates, counting each band, and the limit is {most_covariates}. Give fewer.</source>
   <translation>Hay {count:,} covariables, contando cada banda, y el límite es {most_covariates}. Indique menos.</translation>
  </message>
  <message>
   <source>No point has a value in all the COVARIATES. Check their extents and their CRS.</source>
   <translation>Ningún punto tiene valor en todas las COVARIATES. Compruebe sus extensiones y su SRC.</translation>
  </message>
  <message>
   <source>{name!r} cannot serve among CLASS_COVARIATES. {cause}</source>
   <translation>{name!r} no sirve en CLASS_COVARIATES. {cause}</translation>
  </message>
  <message>
   <source>Every point lies in class {codes:.10g} of {name!r}, so that tells nothing.</source>
   <translation>Todos los puntos están en la clase {codes:.10g} de {name!r}, que por eso no aporta nada.</translation>
  </message>
  <message>
   <source>No point lies in class {code:.10g} of {name!r}, so its mean is unknown and it is left empty. Merge it with a class that is like it.</source>
   <translation>Ningún punto está en la clase {code:.10g} de {name!r}, así que su media se desconoce y queda vacía. Únala a una clase parecida.</translation>
  </message>
  <message>
   <source>There are no heights. Give INPUT, POINT_CLOUD, BREAKLINES or LINES.</source>
   <translation>No hay cotas. Indique INPUT, POINT_CLOUD, BREAKLINES o LINES.</translation>
  </message>
  <message>
   <source>Read {count:,} points.</source>
   <translation>Se leyeron {count:,} puntos.</translation>
  </message>
  <message>
   <source>The {total:,} points are denser than the cells, so those in each of {count:,} cells were averaged. The standard error is that of such a mean.</source>
   <translation>Los {total:,} puntos son más densos que las celdas, así que se promediaron los de cada una de {count:,} celdas. El error estándar es el de una media así.</translation>
  </message>
  <message>
   <source>CENTRELINE must be one line with two or more vertices.</source>
   <translation>CENTRELINE debe ser una sola línea con dos o más vértices.</translation>
  </message>
  <message>
   <source>CENTRELINE branches or is broken near {x:.10g}, {y:.10g}. Give one line, and map one channel at a time.</source>
   <translation>CENTRELINE se ramifica o se interrumpe cerca de {x:.10g}, {y:.10g}. Indique una sola línea, y cartografíe un cauce cada vez.</translation>
  </message>
  <message>
   <source>The unit of the heights was given: {unit}.</source>
   <translation>Se indicó la unidad de las cotas: {unit}.</translation>
  </message>
  <message>
   <source>The heights were taken to be in the vertical unit of the CRS: {unit}. If not, set HEIGHT_UNIT.</source>
   <translation>Se supuso que las cotas están en la unidad vertical del SRC: {unit}. Si no es así, defina HEIGHT_UNIT.</translation>
  </message>
  <message>
   <source>The heights were taken to be in the horizontal unit of the CRS: {unit}. If not, set HEIGHT_UNIT.</source>
   <translation>Se supuso que las cotas están en la unidad horizontal del SRC: {unit}. Si no es así, defina HEIGHT_UNIT.</translation>
  </message>
  <message>
   <source>No CRS tells the unit of the heights, so it was taken to be this: {unit}. If not, set HEIGHT_UNIT.</source>
   <translation>Ningún SRC indica la unidad de las cotas, así que se supuso esta: {unit}. Si es otra, defina HEIGHT_UNIT.</translation>
  </message>
  <message>
   <source>{subject} has names that differ only in case or in spaces, such as {changed!r} and {spellings!r}. They were taken as one. If they are not, rename one.</source>
   <translation>{subject} tiene nombres que solo difieren en mayúsculas o espacios, como {changed!r} y {spellings!r}. Se trataron como uno. Si no lo son, cambie uno de ellos.</translation>
  </message>
  <message>
   <source>{subject} looks like dates written as YYYYMMDD. They were used as plain numbers, which leap at the end of each month. Convert them to dates first, with the field calculator.</source>
   <translation>{subject} parece contener fechas escritas como AAAAMMDD. Se usaron como números corrientes, que saltan al final de cada mes. Conviértalas antes en fechas, con la calculadora de campos.</translation>
  </message>
  <message>
   <source>TIME_END is before TIME_START. Swap them.</source>
   <translation>TIME_END es anterior a TIME_START. Intercámbielos.</translation>
  </message>
  <message>
   <source>The bands lie far from the points, which run from {first} to {last}. Check {name}_START.</source>
   <translation>Las bandas están lejos de los puntos, que van de {first} a {last}. Compruebe {name}_START.</translation>
  </message>
  <message>
   <source>{name}={text!r} must be a date, such as 2024-03-05 or 2024-03-05 14:30.</source>
   <translation>{name}={text!r} debe ser una fecha, como 2024-03-05 o 2024-03-05 14:30.</translation>
  </message>
  <message>
   <source>{name}={text!r} must be a number, as the values of {axis}_FIELD are.</source>
   <translation>{name}={text!r} debe ser un número, como los valores de {axis}_FIELD.</translation>
  </message>
  <message>
   <source>{name}={text!r} must be a number above zero.</source>
   <translation>{name}={text!r} debe ser un número mayor que cero.</translation>
  </message>
  <message>
   <source>{name}={text!r} must be a number above zero: days, or with a unit, such as 6 hours or 1 month.</source>
   <translation>{name}={text!r} debe ser un número mayor que cero: en días, o con una unidad en inglés, como 6 hours o 1 month.</translation>
  </message>
  <message>
   <source>The raster would have {count:,.0f} bands, and the limit is {most_bands:,}. Raise {name}.</source>
   <translation>El ráster tendría {count:,.0f} bandas, y el límite es {most_bands:,}. Aumente {name}.</translation>
  </message>
  <message>
   <source>LINES has no Z. Give the lines' value as LINES_FIELD, or as one number in LINES_VALUE.</source>
   <translation>LINES no tiene Z. Indique el valor de las líneas como LINES_FIELD, o como un solo número en LINES_VALUE.</translation>
  </message>
  <message>
   <source>BREAKLINES has no Z. Give the lines' height as BREAKLINES_FIELD.</source>
   <translation>BREAKLINES no tiene Z. Indique la cota de las líneas como BREAKLINES_FIELD.</translation>
  </message>
  <message>
   <source>LINES_FIELD cannot be combined with LINES_VALUE. Give one or the other.</source>
   <translation>No se puede combinar LINES_FIELD con LINES_VALUE. Indique uno u otro.</translation>
  </message>
  <message>
   <source>Skipped {features} of {name}: no value.</source>
   <translation>Sin valor en {name}, y por eso sin usar: {features}.</translation>
  </message>
  <message>
   <source>Skipped {features} of {name}: no place in {crs}.</source>
   <translation>En {name}, sin posición en {crs} y por eso sin usar: {features}.</translation>
  </message>
  <message>
   <source>{name} has no line with a place and a value. Check its filter, its CRS and {name}_FIELD.</source>
   <translation>{name} no tiene ninguna línea con posición y valor. Compruebe su filtro, su SRC y {name}_FIELD.</translation>
  </message>
  <message>
   <source>Read {count:,} lines.</source>
   <translation>Se leyeron {count:,} líneas.</translation>
  </message>
  <message>
   <source>{count:,} values are negative, such as {example:g}, and were used as they stand. If {example:g} means 'below {other_example:g}', set NEGATIVE_LIMITS.</source>
   <translation>{count:,} valores son negativos, como {example:g}, y se usaron tal cual. Si {example:g} significa 'menos de {other_example:g}', marque NEGATIVE_LIMITS.</translation>
  </message>
  <message>
   <source>The field {name!r} explains {share:.0%} of the differences between neighbouring points, so its rows ({labels}) are not alike. If they are different substances or dates, filter the layer, or give {name!r} as GROUP_FIELD to 'Krige a series'. If they are different units, convert them. If they are machines or crews, level them with MACHINE_FIELD in 'Clean yield data'.</source>
   <translation>El campo {name!r} explica el {share:.0%} de las diferencias entre puntos vecinos, así que sus filas ({labels}) no son equivalentes. Si son sustancias o fechas distintas, filtre la capa, o indique {name!r} como GROUP_FIELD en 'Kriging de una serie'. Si son unidades distintas, conviértalas. Si son máquinas o cuadrillas, nivélelas con MACHINE_FIELD en 'Limpiar datos de rendimiento'.</translation>
  </message>
  <message>
   <source>Where {name!r} is 0, the angles do not fit their neighbours. If those are calms, which have no direction, filter them out.</source>
   <translation>Donde {name!r} es 0, los ángulos no concuerdan con sus vecinos. Si son calmas, que no tienen dirección, exclúyalas con un filtro.</translation>
  </message>
  <message>
   <source>The same places were measured at several times, and all of them were averaged. For a result for each time, give {name!r} as GROUP_FIELD to 'Krige a series' or to 'Means and totals for areas'.</source>
   <translation>Los mismos lugares se midieron en varios momentos, y se promediaron todos. Para un resultado por momento, indique {name!r} como GROUP_FIELD en 'Kriging de una serie' o en 'Medias y totales por área'.</translation>
  </message>
  <message>
   <source>{subject} has no numbers{example}. Choose a numeric field as {name}.</source>
   <translation>{subject} no tiene números{example}. Elija un campo numérico como {name}.</translation>
  </message>
  <message>
   <source>{subject} has no dates and no numbers{example}. Choose a numeric field as {name}.</source>
   <translation>{subject} no tiene fechas ni números{example}. Elija un campo numérico como {name}.</translation>
  </message>
  <message>
   <source>{name} is a table without geometry. Make a point layer of it with 'Import points' (fastkriging:importpoints).</source>
   <translation>{name} es una tabla sin geometría. Conviértala en una capa de puntos con 'Importar puntos' (fastkriging:importpoints).</translation>
  </message>
  <message>
   <source>{name} holds {kind} features, not points. Make points from them first, with 'Centroids' or 'Extract vertices'.</source>
   <translation>{name} contiene objetos de tipo {kind}, no puntos. Conviértalos antes en puntos, con 'Centroides' o 'Extraer vértices'.</translation>
  </message>
  <message>
   <source>FIELD and Z_FIELD are both blank, and the geometry's Z cannot be both. Choose a FIELD.</source>
   <translation>FIELD y Z_FIELD están en blanco, y la Z de la geometría no puede servir para ambos. Elija un FIELD.</translation>
  </message>
  <message>
   <source>{one} cannot be combined with {other}. Give one or the other.</source>
   <translation>No se puede combinar {one} con {other}. Indique uno u otro.</translation>
  </message>
  <message>
   <source>INPUT has no points. Check its filter and its selection, or choose another layer.</source>
   <translation>INPUT no tiene puntos. Compruebe su filtro y su selección, o elija otra capa.</translation>
  </message>
  <message>
   <source>The geometry's Z</source>
   <translation>La Z de la geometría</translation>
  </message>
  <message>
   <source>Field {name!r}</source>
   <translation>El campo {name!r}</translation>
  </message>
  <message>
   <source>FIELD is blank, and every point's Z is 0. Choose a field of the layer: {names}.</source>
   <translation>FIELD está en blanco, y la Z de todos los puntos es 0. Elija un campo de la capa: {names}.</translation>
  </message>
  <message>
   <source>Skipped {count:,} of {total:,} points: their value is NODATA.</source>
   <translation>Se omitieron {count:,} de {total:,} puntos: su valor es NODATA.</translation>
  </message>
  <message>
   <source>Every value is NODATA={code:g}. Choose another FIELD.</source>
   <translation>Todos los valores son NODATA={code:g}. Elija otro FIELD.</translation>
  </message>
  <message>
   <source>Skipped {count:,} of {total:,} points: {name} is zero or empty.</source>
   <translation>Se omitieron {count:,} de {total:,} puntos: {name} es cero o está vacío.</translation>
  </message>
  <message>
   <source>No sample has a size above zero. Check TESTED_FIELD or EXPOSURE_FIELD.</source>
   <translation>Ninguna muestra tiene un tamaño mayor que cero. Compruebe TESTED_FIELD o EXPOSURE_FIELD.</translation>
  </message>
  <message>
   <source>To read the points of the compass as angles, set PERIOD=360.</source>
   <translation>Para leer los puntos cardinales como ángulos, defina PERIOD=360.</translation>
  </message>
  <message>
   <source> (first value: {text!r})</source>
   <translation> (primer valor: {text!r})</translation>
  </message>
  <message>
   <source>Skipped {count:,} of {total:,} points: {subject} is empty or not finite.</source>
   <translation>Se omitieron {count:,} de {total:,} puntos: {subject} está vacío o no es finito.</translation>
  </message>
  <message>
   <source>Skipped {count:,} of {total:,} points: {subject} is empty or not finite, or holds text: {texts}.</source>
   <translation>Se omitieron {count:,} de {total:,} puntos: {subject} está vacío, no es finito o contiene texto: {texts}.</translation>
  </message>
  <message>
   <source>ERROR_FIELD {name!r} is missing at {count:,} points, such as feature {first}. Fill in a typical error there, or filter those points out.</source>
   <translation>ERROR_FIELD {name!r} falta en {count:,} puntos, como el objeto {first}. Ponga allí un error típico, o excluya esos puntos con un filtro.</translation>
  </message>
  <message>
   <source>ERROR_FIELD {name!r} is negative at {count:,} points, such as feature {first}. It must hold standard deviations, which are zero or more.</source>
   <translation>ERROR_FIELD {name!r} es negativo en {count:,} puntos, como el objeto {first}. Debe contener desviaciones estándar, que son cero o más.</translation>
  </message>
  <message>
   <source>The layer</source>
   <translation>La capa</translation>
  </message>
  <message>
   <source>{subject} has no numbers (first value: {texts!r}). Choose a numeric field.</source>
   <translation>{subject} no tiene números (primer valor: {texts!r}). Elija un campo numérico.</translation>
  </message>
  <message>
   <source>{crs} is in degrees, but {count:,} points, such as {odd:.10g}, {other_odd:.10g}, are no longitude and latitude. Set the layer's true CRS, or swap x and y if they are swapped.</source>
   <translation>{crs} está en grados, pero {count:,} puntos, como {odd:.10g}, {other_odd:.10g}, no son longitud y latitud. Defina el SRC verdadero de la capa, o intercambie x e y si están invertidas.</translation>
  </message>
  <message>
   <source>No point of INPUT can be transformed to {crs}. Check the layer's coordinates and its CRS.</source>
   <translation>Ningún punto de INPUT se puede transformar a {crs}. Compruebe las coordenadas y el SRC de la capa.</translation>
  </message>
  <message>
   <source>No point of INPUT has a geometry. Check the layer's coordinates and its CRS.</source>
   <translation>Ningún punto de INPUT tiene geometría. Compruebe las coordenadas y el SRC de la capa.</translation>
  </message>
  <message>
   <source>Skipped {unplaced:,} of {count:,} points: no geometry, or no place in the target CRS.</source>
   <translation>Se omitieron {unplaced:,} de {count:,} puntos: sin geometría, o sin posición en el SRC de destino.</translation>
  </message>
  <message>
   <source>it has none</source>
   <translation>no tiene ninguno</translation>
  </message>
  <message>
   <source>{parameter} is blank, and the points have no Z. Choose a field of the layer: {names}.</source>
   <translation>{parameter} está en blanco, y los puntos no tienen Z. Elija un campo de la capa: {names}.</translation>
  </message>
  <message>
   <source>{layer} has no field {name!r}. Choose one of its fields as {parameter}: {names}.</source>
   <translation>{layer} no tiene el campo {name!r}. Elija uno de sus campos como {parameter}: {names}.</translation>
  </message>
  <message>
   <source>{count:,} points of {name} lie at exactly 0, 0, far from the others, as from a GPS without a fix. They were taken to have no place.</source>
   <translation>{count:,} puntos de {name} están exactamente en 0, 0, lejos de los demás, como los de un GPS sin señal. Se trataron como sin posición.</translation>
  </message>
  <message>
   <source>The secondary {name!r}</source>
   <translation>La secundaria {name!r}</translation>
  </message>
  <message>
   <source>SECONDARY_FIELD is a field of another layer. Give that as SECONDARY, or use SECONDARY_FIELDS.</source>
   <translation>SECONDARY_FIELD es un campo de otra capa. Indíquela como SECONDARY, o use SECONDARY_FIELDS.</translation>
  </message>
  <message>
   <source>Give either FIELDS, for a map of each, or FIELD with GROUP_FIELD, for a map of each group.</source>
   <translation>Indique FIELDS, para un mapa de cada uno, o FIELD con GROUP_FIELD, para un mapa de cada grupo.</translation>
  </message>
  <message>
   <source>No point of INPUT has a place. Check its filter, its coordinates and its CRS.</source>
   <translation>Ningún punto de INPUT tiene posición. Compruebe su filtro, sus coordenadas y su SRC.</translation>
  </message>
  <message>
   <source>series</source>
   <translation>serie</translation>
  </message>
  <message>
   <source>GROUP_FIELD {name!r} has {count:,} values, and the limit is 1 to {most_bands:,}. Choose another.</source>
   <translation>GROUP_FIELD {name!r} tiene {count:,} valores, y el límite es de 1 a {most_bands:,}. Elija otro.</translation>
  </message>
  <message>
   <source>Skipped {count:,} of {total:,} points: GROUP_FIELD is empty.</source>
   <translation>Se omitieron {count:,} de {total:,} puntos: GROUP_FIELD está vacío.</translation>
  </message>
  <message>
   <source>None of its points has a value.</source>
   <translation>Ninguno de sus puntos tiene valor.</translation>
  </message>
  <message>
   <source>{subject} by {field}</source>
   <translation>{subject} por {field}</translation>
  </message>
  <message>
   <source>Counts cannot be combined with {name}. Leave that out.</source>
   <translation>No se puede combinar recuentos con {name}. Prescinda de eso.</translation>
  </message>
  <message>
   <source>AUTOMATIC takes these settings from Automatic kriging: {listed}.</source>
   <translation>AUTOMATIC toma estos ajustes de Kriging automático: {listed}.</translation>
  </message>
  <message>
   <source>PERCENTILES must lie between 0 and 100, and {word!r} does not. Try 2.5,50,97.5.</source>
   <translation>PERCENTILES debe estar entre 0 y 100, y {word!r} no lo está. Pruebe 2.5,50,97.5.</translation>
  </message>
  <message>
   <source>PERCENTILES has {count:,} numbers, and the limit is {most_percentiles}. Give fewer.</source>
   <translation>PERCENTILES tiene {count:,} números, y el límite es {most_percentiles}. Indique menos.</translation>
  </message>
  <message>
   <source>Use fewer points, or solve on a Dask cluster with METHOD=distributed and SCHEDULER.</source>
   <translation>Use menos puntos, o resuelva en un clúster de Dask con METHOD=distributed y SCHEDULER.</translation>
  </message>
  <message>
   <source>METHOD=distributed needs a Dask cluster. Give its address as SCHEDULER.</source>
   <translation>METHOD=distributed necesita un clúster de Dask. Indique su dirección como SCHEDULER.</translation>
  </message>
  <message>
   <source>time or depth</source>
   <translation>tiempo o profundidad</translation>
  </message>
  <message>
   <source>METHOD=distributed cannot be combined with {refused}. That needs all the points on one machine. Leave it out, or use fewer points with METHOD=auto.</source>
   <translation>No se puede combinar METHOD=distributed con {refused}. Eso exige todos los puntos en un solo equipo. Prescinda de ello, o use menos puntos con METHOD=auto.</translation>
  </message>
  <message>
   <source>METHOD=distributed needs a numeric FIELD, and {subject!r} is not. Convert it to numbers first.</source>
   <translation>METHOD=distributed necesita un FIELD numérico, y {subject!r} no lo es. Conviértalo antes en números.</translation>
  </message>
  <message>
   <source>No point of INPUT has a place and a value. Check FIELD, the filter and the CRS.</source>
   <translation>Ningún punto de INPUT tiene posición y valor. Compruebe FIELD, el filtro y el SRC.</translation>
  </message>
  <message>
   <source>Read {used:,} points.</source>
   <translation>Se leyeron {used:,} puntos.</translation>
  </message>
  <message>
   <source>{count:,} values lie beyond a limit, as &lt;0.5 does. Each was set by its limit.</source>
   <translation>{count:,} valores están más allá de un límite, como &lt;0.5. Cada uno se fijó por su límite.</translation>
  </message>
  <message>
   <source>{count:,} values lie beyond a limit, as &lt;0.5 does. Each was estimated from its limit and its neighbours.</source>
   <translation>{count:,} valores están más allá de un límite, como &lt;0.5. Cada uno se estimó por su límite y sus vecinos.</translation>
  </message>
  <message>
   <source>Every value is above THRESHOLD, so the map is flat.</source>
   <translation>Todos los valores superan THRESHOLD, así que el mapa es plano.</translation>
  </message>
  <message>
   <source>No value is above THRESHOLD, so the map is flat.</source>
   <translation>Ningún valor supera THRESHOLD, así que el mapa es plano.</translation>
  </message>
  <message>
   <source>The covariates enter as a linear drift, because VARIOGRAM is the text of one. To have their effects learnt, leave it blank.</source>
   <translation>Las covariables entran como deriva lineal, porque VARIOGRAM es el texto de una. Para que se aprendan sus efectos, déjelo en blanco.</translation>
  </message>
  <message>
   <source>covariate {number}</source>
   <translation>covariable {number}</translation>
  </message>
  <message>
   <source>The drift's coefficients: {coefficients}</source>
   <translation>Los coeficientes de la deriva: {coefficients}</translation>
  </message>
  <message>
   <source>INPUT is blank. Choose a point layer, or give LINES.</source>
   <translation>INPUT está en blanco. Elija una capa de puntos, o indique LINES.</translation>
  </message>
  <message>
   <source>{name} needs LINES. Choose a line layer, or leave it out.</source>
   <translation>{name} necesita LINES. Elija una capa de líneas, o prescinda de él.</translation>
  </message>
  <message>
   <source>LINES cannot be combined with COVARIATE_FIELDS. Give rasters as COVARIATES.</source>
   <translation>No se puede combinar LINES con COVARIATE_FIELDS. Indique rásteres como COVARIATES.</translation>
  </message>
  <message>
   <source>The map has no values. Give a raster with some cells that are not empty.</source>
   <translation>El mapa no tiene valores. Indique un ráster con algunas celdas no vacías.</translation>
  </message>
  <message>
   <source>{subject}, kriged</source>
   <translation>{subject}, kriging</translation>
  </message>
  <message>
   <source>No point lies on or near the raster. If that is a surprise, check the extent and its CRS.</source>
   <translation>Ningún punto está en el ráster ni cerca de él. Si no lo esperaba, compruebe la extensión y su SRC.</translation>
  </message>
  <message>
   <source>Most samples lie above SURFACE or outside it. Their levels must be heights, in its unit and datum.</source>
   <translation>La mayoría de las muestras está por encima de SURFACE o fuera de ella. Sus niveles deben ser cotas, en su unidad y su datum.</translation>
  </message>
  <message>
   <source>INTERVAL={step:g} must be above zero, and give at most {most:,} levels from {low:g} to {high:g}.</source>
   <translation>INTERVAL={step:g} debe ser mayor que cero, y dar como máximo {most:,} niveles de {low:g} a {high:g}.</translation>
  </message>
  <message>
   <source>LEVELS must be at most {most:,} numbers, such as 1,2,5,10.</source>
   <translation>LEVELS debe tener como máximo {most:,} números, como 1,2,5,10.</translation>
  </message>
  <message>
   <source>{subject}, spline</source>
   <translation>{subject}, spline</translation>
  </message>
  <message>
   <source>The area</source>
   <translation>El área</translation>
  </message>
  <message>
   <source>Feature {id}</source>
   <translation>Objeto {id}</translation>
  </message>
  <message>
   <source>the area</source>
   <translation>el área</translation>
  </message>
  <message>
   <source>{features} of ZONES</source>
   <translation>{features} de ZONES</translation>
  </message>
  <message>
   <source>The map has {count:,} blocks, and the limit of OUTPUT_CELLS is {most_blocks:,}. Raise PIXEL_SIZE.</source>
   <translation>El mapa tiene {count:,} bloques, y el límite de OUTPUT_CELLS es {most_blocks:,}. Aumente PIXEL_SIZE.</translation>
  </message>
  <message>
   <source>Index contour</source>
   <translation>Curva maestra</translation>
  </message>
  <message>
   <source>Contour</source>
   <translation>Curva de nivel</translation>
  </message>
  <message>
   <source>Index contour, not fixed by the data</source>
   <translation>Curva maestra, no determinada por los datos</translation>
  </message>
  <message>
   <source>Contour, not fixed by the data</source>
   <translation>Curva de nivel, no determinada por los datos</translation>
  </message>
  <message>
   <source>A GPX file needs longitude and latitude. Set the layer's CRS, or choose a GeoPackage.</source>
   <translation>Un archivo GPX necesita longitud y latitud. Defina el SRC de la capa, o elija un GeoPackage.</translation>
  </message>
  <message>
   <source>These values need {data_type}, which {driver} lacks. Give {name} a .tif name.</source>
   <translation>Estos valores necesitan {data_type}, que {driver} no tiene. Dé a {name} un nombre con .tif.</translation>
  </message>
  <message>
   <source>{driver} cannot hold {bands:,} bands. Give {name} a .tif name.</source>
   <translation>{driver} no admite {bands:,} bandas. Dé a {name} un nombre con .tif.</translation>
  </message>
  <message>
   <source>The raster would have {bands:,} bands of {columns:,} by {rows:,} cells. The limit is {most_cells:,} cells in all. Raise PIXEL_SIZE, or ask for fewer bands.</source>
   <translation>El ráster tendría {bands:,} bandas de {columns:,} por {rows:,} celdas. El límite es de {most_cells:,} celdas en total. Aumente PIXEL_SIZE, o pida menos bandas.</translation>
  </message>
  <message>
   <source>The raster needs at least {needed:,.1f} MB, and the disk has {free:,.1f} MB free. Make room, choose another {name}, or raise PIXEL_SIZE.</source>
   <translation>El ráster necesita al menos {needed:,.1f} MB, y el disco tiene {free:,.1f} MB libres. Libere espacio, elija otro {name} o aumente PIXEL_SIZE.</translation>
  </message>
  <message>
   <source>GDAL cannot write {driver} here ({error}). Check the disk, or give {name} a .tif name.</source>
   <translation>GDAL no puede escribir {driver} aquí ({error}). Compruebe el disco, o dé a {name} un nombre con .tif.</translation>
  </message>
  <message>
   <source>GDAL cannot store this raster faithfully as {driver}. Give {name} a .tif name.</source>
   <translation>GDAL no puede guardar este ráster fielmente como {driver}. Dé a {name} un nombre con .tif.</translation>
  </message>
  <message>
   <source>{suffix!r} is not a raster format for real numbers. Give {name} a .tif name.</source>
   <translation>{suffix!r} no es un formato de ráster para números reales. Dé a {name} un nombre con .tif.</translation>
  </message>
  <message>
   <source>{file!r} has no style of its own, because {style!r} is that of {owner!r}. Give it another name.</source>
   <translation>{file!r} no tiene estilo propio, porque {style!r} es el de {owner!r}. Dele otro nombre.</translation>
  </message>
  <message>
   <source>The style of {name} cannot be written: {cause}. Check the disk.</source>
   <translation>No se puede escribir el estilo de {name}: {cause}. Compruebe el disco.</translation>
  </message>
  <message>
   <source>To play the bands in the temporal controller, QGIS 3.38 or later is needed. Here, choose a band in the layer's symbology.</source>
   <translation>Para animar las bandas en el controlador temporal, hace falta QGIS 3.38 o posterior. Aquí, elija una banda en la simbología de la capa.</translation>
  </message>
  <message>
   <source>Value</source>
   <translation>Valor</translation>
  </message>
  <message>
   <source>{name} cannot be written: {error}. Choose a GeoPackage.</source>
   <translation>No se puede escribir {name}: {error}. Elija un GeoPackage.</translation>
  </message>
  <message>
   <source>{name} cannot be written: {lastError}. Check the disk, or choose a GeoPackage.</source>
   <translation>No se puede escribir {name}: {lastError}. Compruebe el disco, o elija un GeoPackage.</translation>
  </message>
  <message>
   <source>The layer already has {taken}. The new fields of those names end in a number.</source>
   <translation>La capa ya tiene {taken}. Los campos nuevos con esos nombres terminan en un número.</translation>
  </message>
  <message>
   <source>ha above the threshold</source>
   <translation>ha sobre el umbral</translation>
  </message>
  <message>
   <source>mostly unsampled</source>
   <translation>en su mayor parte sin muestras</translation>
  </message>
  <message>
   <source>{low:.12g} to {high:.12g}</source>
   <translation>{low:.12g} a {high:.12g}</translation>
  </message>
  <message>
   <source>ZONES is not in longitude and latitude, as the points are. Set its true CRS.</source>
   <translation>ZONES no está en longitud y latitud, como los puntos. Defina su SRC verdadero.</translation>
  </message>
  <message>
   <source>The CRS is in feet or another unit that is not the metre, and each total is the mean times square metres. If the values are depths or heights in feet, use 'Volumes, cut and fill' (fastkriging:volumes).</source>
   <translation>El SRC está en pies o en otra unidad que no es el metro, y cada total es la media por metros cuadrados. Si los valores son profundidades o cotas en pies, use 'Volúmenes, desmonte y terraplén' (fastkriging:volumes).</translation>
  </message>
  <message>
   <source>LINES cannot be combined with a series. Answer for one date or field at a time.</source>
   <translation>No se puede combinar LINES con una serie. Calcule una fecha o un campo cada vez.</translation>
  </message>
  <message>
   <source>{subject}, zones</source>
   <translation>{subject}, zonas</translation>
  </message>
  <message>
   <source>OUTPUT_SUSPECTS cannot be combined with a series. The log names each map's suspect points.</source>
   <translation>No se puede combinar OUTPUT_SUSPECTS con una serie. El registro señala los puntos sospechosos de cada mapa.</translation>
  </message>
  <message>
   <source>{subject}, probabilities</source>
   <translation>{subject}, probabilidades</translation>
  </message>
  <message>
   <source>{subject}, likeliest</source>
   <translation>{subject}, más probable</translation>
  </message>
  <message>
   <source>{subject} has {count:,} classes, and the limit is 1 to {most_classes}. If it holds measurements, use Automatic kriging. Otherwise merge the classes that are alike.</source>
   <translation>{subject} tiene {count:,} clases, y el límite es de 1 a {most_classes}. Si contiene mediciones, use Kriging automático. Si no, una las clases parecidas.</translation>
  </message>
  <message>
   <source>Skipped {count:,} of {total:,} points: they have no class or no place.</source>
   <translation>Se omitieron {count:,} de {total:,} puntos: no tienen clase o no tienen posición.</translation>
  </message>
  <message>
   <source>{subject}, bands</source>
   <translation>{subject}, franjas</translation>
  </message>
  <message>
   <source>{subject}, arrows downhill</source>
   <translation>{subject}, flechas de descenso</translation>
  </message>
  <message>
   <source>No level lies within the map's values, from {low:g} to {high:g}, so there are no contours.</source>
   <translation>Ningún nivel está entre los valores del mapa, de {low:g} a {high:g}, así que no hay curvas de nivel.</translation>
  </message>
  <message>
   <source>{subject}, contours</source>
   <translation>{subject}, curvas de nivel</translation>
  </message>
  <message>
   <source>ERROR must cover the map, and cannot be negative. Choose the map's standard error.</source>
   <translation>ERROR debe cubrir el mapa, y no puede ser negativo. Elija el error estándar del mapa.</translation>
  </message>
  <message>
   <source>{subject}, change</source>
   <translation>{subject}, cambio</translation>
  </message>
  <message>
   <source>{subject}, standard error</source>
   <translation>{subject}, error estándar</translation>
  </message>
  <message>
   <source>{subject}, change beyond its error</source>
   <translation>{subject}, cambio mayor que su error</translation>
  </message>
  <message>
   <source>{subject}, volumes</source>
   <translation>{subject}, volúmenes</translation>
  </message>
  <message>
   <source>CENTRELINE and BANKS are for a river's cross-sections. Tick SECTIONS, or leave them out.</source>
   <translation>CENTRELINE y BANKS son para las secciones transversales de un río. Marque SECTIONS, o prescinda de ellos.</translation>
  </message>
  <message>
   <source>BASE_FIELD is a field of an earlier survey. Give that as BASE_POINTS.</source>
   <translation>BASE_FIELD es un campo de un levantamiento anterior. Indíquelo como BASE_POINTS.</translation>
  </message>
  <message>
   <source>In BASE_POINTS and BASE_FIELD: {cause}</source>
   <translation>En BASE_POINTS y BASE_FIELD: {cause}</translation>
  </message>
  <message>
   <source>Map {index} of {count}: {label}</source>
   <translation>Mapa {index} de {count}: {label}</translation>
  </message>
  <message>
   <source>This map is left empty. {cause}</source>
   <translation>Este mapa queda vacío. {cause}</translation>
  </message>
  <message>
   <source>No map could be made. For {map!r}: {problem}</source>
   <translation>No se pudo hacer ningún mapa. Para {map!r}: {problem}</translation>
  </message>
  <message>
   <source>{subject}, filled</source>
   <translation>{subject}, rellenado</translation>
  </message>
  <message>
   <source>Every cell of INPUT is empty. Choose another BAND, or check the NoData value.</source>
   <translation>Todas las celdas de INPUT están vacías. Elija otra BAND, o compruebe el valor NoData.</translation>
  </message>
  <message>
   <source>INPUT has no empty cells, so it was copied. If a number marks its gaps, give that as NODATA.</source>
   <translation>INPUT no tiene celdas vacías, y se copió. Si un número marca sus huecos, indíquelo como NODATA.</translation>
  </message>
  <message>
   <source>Kriging from {count:,} cells</source>
   <translation>El kriging a partir de {count:,} celdas</translation>
  </message>
  <message>
   <source>Clip INPUT to what is needed first.</source>
   <translation>Recorte antes INPUT a lo necesario.</translation>
  </message>
  <message>
   <source>The CRS of INPUT is in degrees, but its cells lie beyond a pole. Set its true CRS.</source>
   <translation>El SRC de INPUT está en grados, pero sus celdas pasan de un polo. Defina su SRC verdadero.</translation>
  </message>
  <message>
   <source>Filling {count:,} cells.</source>
   <translation>Rellenando {count:,} celdas.</translation>
  </message>
  <message>
   <source>Every cell within {width} of a gap was used, and means of blocks beyond. Half as wide a rim differs by {change:.1g} standard deviations.</source>
   <translation>Se usaron todas las celdas a no más de {width} de un hueco, y medias de bloques más allá. Un borde de la mitad de ancho difiere en {change:.1g} desviaciones estándar.</translation>
  </message>
  <message>
   <source>{count:,} of {total:,} points have no yield above zero.</source>
   <translation>{count:,} de {total:,} puntos no tienen un rendimiento mayor que cero.</translation>
  </message>
  <message>
   <source>{count:,} of {total:,} points were logged at a stop.</source>
   <translation>{count:,} de {total:,} puntos se registraron en una parada.</translation>
  </message>
  <message>
   <source>{count:,} of {total:,} points are spikes.</source>
   <translation>{count:,} de {total:,} puntos son picos.</translation>
  </message>
  <message>
   <source>No point has a yield above zero. Choose another FIELD.</source>
   <translation>Ningún punto tiene un rendimiento mayor que cero. Elija otro FIELD.</translation>
  </message>
  <message>
   <source>{subject}, cleaned</source>
   <translation>{subject}, limpio</translation>
  </message>
  <message>
   <source>The yields of machine {label!r} were multiplied by {factor:.3f}.</source>
   <translation>Los rendimientos de la máquina {label!r} se multiplicaron por {factor:.3f}.</translation>
  </message>
  <message>
   <source>The passes of machine {label!r} meet no other's, so it was not levelled.</source>
   <translation>Las pasadas de la máquina {label!r} no tocan las de ninguna otra, así que no se niveló.</translation>
  </message>
  <message>
   <source>Skipped {count:,} rows at exactly 0, 0, far from the others, as from a GPS without a fix.</source>
   <translation>Se omitieron {count:,} filas exactamente en 0, 0, lejos de las demás, como las de un GPS sin señal.</translation>
  </message>
  <message>
   <source>There is no file {path!r}. Choose a text table or a workbook as INPUT.</source>
   <translation>El archivo {path!r} no existe. Elija una tabla de texto o un libro de cálculo como INPUT.</translation>
  </message>
  <message>
   <source>A table of {size:,.0f} MB</source>
   <translation>Una tabla de {size:,.0f} MB</translation>
  </message>
  <message>
   <source>Convert it with ogr2ogr instead.</source>
   <translation>Conviértala con ogr2ogr.</translation>
  </message>
  <message>
   <source>INPUT cannot be read: {cause}. Close it in other programs.</source>
   <translation>No se puede leer INPUT: {cause}. Ciérrelo en otros programas.</translation>
  </message>
  <message>
   <source>SHEET is not used, because INPUT is a text table.</source>
   <translation>SHEET no se usa, porque INPUT es una tabla de texto.</translation>
  </message>
  <message>
   <source>The workbook has no sheet with cells. Choose another INPUT.</source>
   <translation>El libro no tiene ninguna hoja con celdas. Elija otro INPUT.</translation>
  </message>
  <message>
   <source>The sheet {name!r} was read. To read {others} instead, set SHEET.</source>
   <translation>Se leyó la hoja {name!r}. Para leer {others}, defina SHEET.</translation>
  </message>
  <message>
   <source>In the sheet {name!r}: {cause}</source>
   <translation>En la hoja {name!r}: {cause}</translation>
  </message>
  <message>
   <source>The CRS is in degrees, but {names!r} and {other_names!r} are no longitude and latitude. Set the true CRS, or swap X_FIELD and Y_FIELD if the latitude comes first.</source>
   <translation>El SRC está en grados, pero {names!r} y {other_names!r} no son longitud y latitud. Defina el SRC verdadero, o intercambie X_FIELD e Y_FIELD si la latitud va primero.</translation>
  </message>
  <message>
   <source>{names!r} and {other_names!r} are degrees, and {crs} is not. Set CRS to the one that they are in, such as EPSG:4326. To krige in another, set TARGET_CRS there.</source>
   <translation>{names!r} y {other_names!r} están en grados, y {crs} no. Defina CRS como aquel en que están, como EPSG:4326. Para interpolar en otro, defina TARGET_CRS en el kriging.</translation>
  </message>
  <message>
   <source>No CRS was given for the coordinates, so they were taken as WGS 84. If that is wrong, set CRS.</source>
   <translation>No se indicó un SRC para las coordenadas, así que se supuso WGS 84. Si no es correcto, defina CRS.</translation>
  </message>
  <message>
   <source>No CRS was given for the coordinates, so the layer has none, and distances will be planar. If that is wrong, set CRS.</source>
   <translation>No se indicó un SRC para las coordenadas, así que la capa no tiene ninguno, y las distancias serán planas. Si no es correcto, defina CRS.</translation>
  </message>
  <message>
   <source>OUTPUT_PRESCRIPTION needs longitude and latitude. Set the CRS of INPUT.</source>
   <translation>OUTPUT_PRESCRIPTION necesita longitud y latitud. Defina el SRC de INPUT.</translation>
  </message>
  <message>
   <source>The map has room for only {count} of the {total} zones. Lower MIN_HECTARES, MIN_WIDTH or COUNT.</source>
   <translation>En el mapa solo caben {count} de las {total} zonas. Reduzca MIN_HECTARES, MIN_WIDTH o COUNT.</translation>
  </message>
  <message>
   <source>The rates need {total:,.1f} units of product for the {hectares:,.2f} hectares.</source>
   <translation>Las dosis requieren {total:,.1f} unidades de producto para las {hectares:,.2f} hectáreas.</translation>
  </message>
  <message>
   <source>Management zones</source>
   <translation>Zonas de manejo</translation>
  </message>
  <message>
   <source>RATES must be {count} numbers, one for each zone, such as 120,150,180.</source>
   <translation>RATES debe tener {count} números, uno por zona, como 120,150,180.</translation>
  </message>
  <message>
   <source>INPUT has {count} bands, and only the first was used. To combine some, set BANDS.</source>
   <translation>INPUT tiene {count} bandas, y solo se usó la primera. Para combinar varias, defina BANDS.</translation>
  </message>
  <message>
   <source>Each of the BANDS is scaled by its own mean, so that must be above zero. Choose one band.</source>
   <translation>Cada una de las BANDS se divide por su media, que por eso debe ser mayor que cero. Elija una sola banda.</translation>
  </message>
  <message>
   <source>MASK holds no cell of the map. Check both, and their CRS.</source>
   <translation>MASK no contiene ninguna celda del mapa. Compruebe ambos, y su SRC.</translation>
  </message>
  <message>
   <source>The map has no value in {share:.0%} of MASK. That ground joins the nearest zone.</source>
   <translation>El mapa no tiene valor en el {share:.0%} de MASK. Ese terreno se une a la zona más cercana.</translation>
  </message>
  <message>
   <source>MIN_WIDTH is wider than the map. Give it in metres, and check the CRS of INPUT.</source>
   <translation>MIN_WIDTH es mayor que el ancho del mapa. Indíquelo en metros, y compruebe el SRC de INPUT.</translation>
  </message>
  <message>
   <source>OUTPUT_PRESCRIPTION is a shapefile. Give it a name that ends in .shp.</source>
   <translation>OUTPUT_PRESCRIPTION es un shapefile. Dele un nombre que termine en .shp.</translation>
  </message>
  <message>
   <source>Prescription</source>
   <translation>Prescripción</translation>
  </message>
  <message>
   <source>Zone {zone}: {hectares:,.1f} ha, mean {mean:.4g}</source>
   <translation>Zona {zone}: {hectares:,.1f} ha, media {mean:.4g}</translation>
  </message>
  <message>
   <source>rate {rate:g}</source>
   <translation>dosis {rate:g}</translation>
  </message>
  <message>
   <source>TOTAL must be above zero, and needs two or more FIELDS that are its parts.</source>
   <translation>TOTAL debe ser mayor que cero, y necesita dos o más FIELDS que sean sus partes.</translation>
  </message>
  <message>
   <source>TOTAL cannot be combined with {name}. Parts lie between zero and their total.</source>
   <translation>No se puede combinar TOTAL con {name}. Las partes están entre cero y su total.</translation>
  </message>
  <message>
   <source>The FIELDS typically add up to {sums:.4g}, not to TOTAL={total:g}. Check both.</source>
   <translation>Los FIELDS suelen sumar {sums:.4g}, no TOTAL={total:g}. Compruebe ambos.</translation>
  </message>
  <message>
   <source>The parts of {named} are far from TOTAL. The first adds up to {sums:.4g}. Check them.</source>
   <translation>Las partes de {named} están lejos de TOTAL. La primera suma es {sums:.4g}. Compruébelas.</translation>
  </message>
  <message>
   <source>The parts cannot add up to TOTAL without {map!r}. {problem}</source>
   <translation>Las partes no pueden sumar TOTAL sin {map!r}. {problem}</translation>
  </message>
  <message>
   <source>THRESHOLD is not used, because the goal is the best map. To plan for it, set GOAL=limit.</source>
   <translation>THRESHOLD no se usa, porque el objetivo es el mejor mapa. Para planificar según él, defina GOAL=limit.</translation>
  </message>
  <message>
   <source>GOAL=limit needs a THRESHOLD, and the samples that you have as INPUT. Give both.</source>
   <translation>GOAL=limit necesita un THRESHOLD, y las muestras que usted tiene como INPUT. Indique ambos.</translation>
  </message>
  <message>
   <source>{subject}, sampling plan</source>
   <translation>{subject}, plan de muestreo</translation>
  </message>
  <message>
   <source>Give the samples that you have as INPUT, or for a first survey the ground as MASK.</source>
   <translation>Indique las muestras que tiene como INPUT o, para un primer muestreo, el terreno como MASK.</translation>
  </message>
  <message>
   <source>First survey</source>
   <translation>Primer muestreo</translation>
  </message>
  <message>
   <source>OUTPUT_CONTOURS cannot be combined with PERIOD. Angles have no contours.</source>
   <translation>No se puede combinar OUTPUT_CONTOURS con PERIOD. Los ángulos no tienen curvas de nivel.</translation>
  </message>
  <message>
   <source>Writing {columns:,} by {rows:,} cells of size {size:g}.</source>
   <translation>Escribiendo {columns:,} por {rows:,} celdas de tamaño {size:g}.</translation>
  </message>
  <message>
   <source>Writing {columns:,} by {rows:,} cells of size {size:g}, in {count:,} bands.</source>
   <translation>Escribiendo {columns:,} por {rows:,} celdas de tamaño {size:g}, en {count:,} bandas.</translation>
  </message>
  <message>
   <source>Every cell is empty. Check the extent and PIXEL_SIZE, and any MASK, RADIUS or TAPER_RANGE.</source>
   <translation>Todas las celdas están vacías. Compruebe la extensión y PIXEL_SIZE, y también MASK, RADIUS o TAPER_RANGE, si los hay.</translation>
  </message>
  <message>
   <source>{subject}, blocks</source>
   <translation>{subject}, bloques</translation>
  </message>
  <message>
   <source>{subject}, percentiles</source>
   <translation>{subject}, percentiles</translation>
  </message>
  <message>
   <source>Prediction</source>
   <translation>Predicción</translation>
  </message>
  <message>
   <source>Scores</source>
   <translation>Indicadores</translation>
  </message>
  <message>
   <source>Simulating {cells:,} cells</source>
   <translation>La simulación de {cells:,} celdas</translation>
  </message>
  <message>
   <source>Raise PIXEL_SIZE.</source>
   <translation>Aumente PIXEL_SIZE.</translation>
  </message>
  <message>
   <source>{empty:,} zones hold the centre of no mapped cell. Lower PIXEL_SIZE, or widen the map.</source>
   <translation>{empty:,} zonas no contienen el centro de ninguna celda del mapa. Reduzca PIXEL_SIZE, o amplíe el mapa.</translation>
  </message>
  <message>
   <source>{subject}, realisations</source>
   <translation>{subject}, realizaciones</translation>
  </message>
  <message>
   <source>Every output is skipped. Ask for OUTPUT or OUTPUT_ZONES.</source>
   <translation>Se omiten todas las salidas. Pida OUTPUT u OUTPUT_ZONES.</translation>
  </message>
  <message>
   <source>REALISATIONS is {count:,}, and the limit is {most:,}. Ask for fewer, or skip OUTPUT.</source>
   <translation>REALISATIONS es {count:,}, y el límite es {most:,}. Pida menos, u omita OUTPUT.</translation>
  </message>
  <message>
   <source>ZONES and THRESHOLD give no answers, because OUTPUT_ZONES is skipped. Ask for it too.</source>
   <translation>ZONES y THRESHOLD no dan respuestas, porque se omite OUTPUT_ZONES. Pídalo también.</translation>
  </message>
  <message>
   <source>Set TRANSFORM=auto and ERROR_MODEL=local, or use 'Means and totals for areas' (fastkriging:krigeareas).</source>
   <translation>Defina TRANSFORM=auto y ERROR_MODEL=local, o use 'Medias y totales por área' (fastkriging:krigeareas).</translation>
  </message>
  <message>
   <source>{negative:.0%} of the simulated cells are negative, although no value is. {cure}</source>
   <translation>El {negative:.0%} de las celdas simuladas es negativo, aunque ningún valor lo es. {cure}</translation>
  </message>
  <message>
   <source>The values are skewed and the realisations are not, so an area above a threshold is wrong. {cure}</source>
   <translation>Los valores son asimétricos y las realizaciones no, así que un área sobre un umbral sale mal. {cure}</translation>
  </message>
  <message>
   <source>{sampled_share:.0%} of the map lies outside the sampled area, and counts in every area and total. Give ZONES or a MASK, or set AREA=sampled.</source>
   <translation>El {sampled_share:.0%} del mapa está fuera del área muestreada, y cuenta en cada área y total. Indique ZONES o una MASK, o defina AREA=sampled.</translation>
  </message>
  <message>
   <source>From {count} realisations, the zones' percentiles are rough and their intervals too narrow. Raise REALISATIONS to {fewest_for_percentiles} or more.</source>
   <translation>Con {count} realizaciones, los percentiles de las zonas son toscos y sus intervalos, demasiado estrechos. Aumente REALISATIONS a {fewest_for_percentiles} o más.</translation>
  </message>
  <message>
   <source>Measured</source>
   <translation>Medido</translation>
  </message>
  <message>
   <source>Filled</source>
   <translation>Rellenado</translation>
  </message>
  <message>
   <source>Suspect</source>
   <translation>Sospechoso</translation>
  </message>
  <message>
   <source>Filling the records of {count:,} stations.</source>
   <translation>Rellenando las series de {count:,} estaciones.</translation>
  </message>
  <message>
   <source>{filled:,} gaps were filled. The stations' own offsets helped on {count:,} of the {total:,} dates.</source>
   <translation>Se rellenaron {filled:,} huecos. Los desfases propios de las estaciones ayudaron en {count:,} de las {total:,} fechas.</translation>
  </message>
  <message>
   <source>{count:,} readings contradict their neighbours and their own history, and filled no gap. They have is_suspect in OUTPUT_RECORDS. The maps still use them.</source>
   <translation>{count:,} lecturas contradicen a sus vecinos y su propio historial, y no rellenaron ningún hueco. Tienen is_suspect en OUTPUT_RECORDS. Los mapas las siguen usando.</translation>
  </message>
  <message>
   <source>{subject}, records</source>
   <translation>{subject}, series de las estaciones</translation>
  </message>
  <message>
   <source>There is no polygon in {zones}, so its answers are NULL.</source>
   <translation>No hay polígono para {zones}, así que sus respuestas son NULL.</translation>
  </message>
  <message>
   <source>Most of {zones} lies outside the sampled area, so its answers are an extrapolation. See sampled_share.</source>
   <translation>En su mayor parte fuera del área muestreada: {zones}. Sus respuestas son una extrapolación. Vea sampled_share.</translation>
  </message>
  <message>
   <source>The map has no value in part or all of {zones}: a covariate is missing, or barriers cut it off. Any answers take that part to be like the rest.</source>
   <translation>El mapa no cubre, en todo o en parte, {zones}: falta una covariable, o las barreras aíslan el terreno. Las respuestas suponen que esa parte es como el resto.</translation>
  </message>
  <message>
   <source>In brackets is the {width:g}% interval.</source>
   <translation>Entre paréntesis está el intervalo del {width:g}%.</translation>
  </message>
  <message>
   <source>In brackets are the percentiles {low:g} and {high:g}.</source>
   <translation>Entre paréntesis están los percentiles {low:g} y {high:g}.</translation>
  </message>
  <message>
   <source>Hectares</source>
   <translation>Hectáreas</translation>
  </message>
  <message>
   <source>Mean</source>
   <translation>Media</translation>
  </message>
  <message>
   <source>Total</source>
   <translation>Total</translation>
  </message>
  <message>
   <source>Hectares above {threshold}</source>
   <translation>Hectáreas sobre {threshold}</translation>
  </message>
  <message>
   <source>no answer</source>
   <translation>sin respuesta</translation>
  </message>
  <message>
   <source>{value} ({low} to {high})</source>
   <translation>{value} ({low} a {high})</translation>
  </message>
  <message>
   <source>Answer</source>
   <translation>Respuesta</translation>
  </message>
  <message>
   <source>The table gives {subject} in each zone.</source>
   <translation>La tabla muestra {subject} en cada zona.</translation>
  </message>
  <message>
   <source>The layer has the other {count:,} zones.</source>
   <translation>La capa tiene las otras {count:,} zonas.</translation>
  </message>
  <message>
   <source>Zone</source>
   <translation>Zona</translation>
  </message>
  <message>
   <source>Of {hectares} hectares, {above} are above the threshold of {threshold}.</source>
   <translation>De {hectares} hectáreas, {above} superan el umbral de {threshold}.</translation>
  </message>
  <message>
   <source>The mean of {subject} over {hectares} hectares is {mean}.</source>
   <translation>La media de {subject} en {hectares} hectáreas es {mean}.</translation>
  </message>
  <message>
   <source>The total is {total} {unit}.</source>
   <translation>El total es {total} {unit}.</translation>
  </message>
  <message>
   <source>The map covers about {hectares} hectares, over which the mean of {subject} is {mean}. In nine tenths of it, the prediction lies between {least} and {most}.</source>
   <translation>El mapa cubre unas {hectares} hectáreas, en las que la media de {subject} es {mean}. En nueve décimas partes de él, la predicción está entre {least} y {most}.</translation>
  </message>
  <message>
   <source>What was chosen</source>
   <translation>Lo que se eligió</translation>
  </message>
  <message>
   <source>This map</source>
   <translation>Este mapa</translation>
  </message>
  <message>
   <source>Change</source>
   <translation>Cambio</translation>
  </message>
  <message>
   <source>Lower is better in the first two rows. These scores are for the hidden points, which also guided the choices. The typical error above is for the map's cells, which may lie farther from the points.</source>
   <translation>En las dos primeras filas, menos es mejor. Estos indicadores son de los puntos ocultados, que también guiaron las elecciones. El error típico de arriba es el de las celdas del mapa, que pueden estar más lejos de los puntos.</translation>
  </message>
  <message>
   <source>Without covariates</source>
   <translation>Sin covariables</translation>
  </message>
  <message>
   <source>Without barriers</source>
   <translation>Sin barreras</translation>
  </message>
  <message>
   <source>Kriging alone</source>
   <translation>Solo kriging</translation>
  </message>
  <message>
   <source>Plain kriging</source>
   <translation>Kriging básico</translation>
  </message>
  <message>
   <source>RMSE at the hidden points</source>
   <translation>RMSE en los puntos ocultados</translation>
  </message>
  <message>
   <source>CRPS (scores the prediction and its interval)</source>
   <translation>CRPS (evalúa la predicción y su intervalo)</translation>
  </message>
  <message>
   <source>Points inside their 95% intervals</source>
   <translation>Puntos dentro de sus intervalos del 95%</translation>
  </message>
  <message>
   <source>No command can repeat this run, because {name!r} {reason}. Save it to a file with Export, and run again on that.</source>
   <translation>Ningún comando puede repetir esta ejecución, porque {name!r} {reason}. Guarde la capa en un archivo con Exportar, y ejecute de nuevo con él.</translation>
  </message>
  <message>
   <source>is a temporary layer</source>
   <translation>es una capa temporal</translation>
  </message>
  <message>
   <source>was limited to some of its features</source>
   <translation>se limitó a algunos de sus objetos</translation>
  </message>
  <message>
   <source>has unsaved edits</source>
   <translation>tiene ediciones sin guardar</translation>
  </message>
  <message>
   <source>has joined or virtual fields</source>
   <translation>tiene campos unidos o virtuales</translation>
  </message>
  <message>
   <source>has a CRS that was set in the project</source>
   <translation>tiene un SRC que se definió en el proyecto</translation>
  </message>
  <message>
   <source>Automatic kriging</source>
   <translation>Kriging automático</translation>
  </message>
  <message>
   <source>Ordinary kriging</source>
   <translation>Kriging ordinario</translation>
  </message>
  <message>
   <source>Kriging with a linear drift</source>
   <translation>Kriging con deriva lineal</translation>
  </message>
  <message>
   <source>Thin-plate spline</source>
   <translation>Spline de placa delgada</translation>
  </message>
  <message>
   <source>Inverse distance (IDW)</source>
   <translation>Distancia inversa (IDW)</translation>
  </message>
  <message>
   <source>Triangles (TIN)</source>
   <translation>Triángulos (TIN)</translation>
  </message>
  <message>
   <source>Nearest point</source>
   <translation>Punto más cercano</translation>
  </message>
  <message>
   <source>{method} has the least error on {count:,} hidden points: an RMSE of {rmse:.3g}.</source>
   <translation>{method} tiene el menor error en {count:,} puntos ocultados: un RMSE de {rmse:.3g}.</translation>
  </message>
  <message>
   <source>These differ from it by no more than chance: {methods}.</source>
   <translation>Estos no difieren de él más que por azar: {methods}.</translation>
  </message>
  <message>
   <source>These are clearly worse: {methods}.</source>
   <translation>Estos son claramente peores: {methods}.</translation>
  </message>
  <message>
   <source>Mean absolute error</source>
   <translation>Error absoluto medio</translation>
  </message>
  <message>
   <source>Mean error</source>
   <translation>Error medio</translation>
  </message>
  <message>
   <source>Clearly worse</source>
   <translation>Claramente peor</translation>
  </message>
  <message>
   <source>Inside the 95% intervals</source>
   <translation>Dentro de los intervalos del 95%</translation>
  </message>
  <message>
   <source>Lower is better for the errors and the CRPS. Only kriging and the spline state an interval.</source>
   <translation>Para los errores y el CRPS, menos es mejor. Solo el kriging y el spline dan un intervalo.</translation>
  </message>
  <message>
   <source>Maps</source>
   <translation>Mapas</translation>
  </message>
  <message>
   <source>All the maps have one colour scale.</source>
   <translation>Todos los mapas tienen la misma escala de colores.</translation>
  </message>
  <message>
   <source>IDW has the power {power:g} and {count} neighbours, with which it predicted these points best. Outside the triangles, TIN takes the nearest point. A method is clearly worse if its mean squared error exceeds the best one by more than two standard errors of their difference.</source>
   <translation>IDW usa la potencia {power:g} y {count} vecinos, con los que mejor predijo estos puntos. Fuera de los triángulos, TIN toma el punto más cercano. Un método es claramente peor si su error cuadrático medio supera al del mejor en más de dos errores estándar de la diferencia.</translation>
  </message>
  <message>
   <source>yes</source>
   <translation>sí</translation>
  </message>
  <message>
   <source>no</source>
   <translation>no</translation>
  </message>
  <message>
   <source>There is almost no spatial structure: neighbours are hardly more alike than distant points, so the map is little better than the mean.</source>
   <translation>Casi no hay estructura espacial: los vecinos apenas se parecen más que los puntos lejanos, así que el mapa es poco mejor que la media.</translation>
  </message>
  <message>
   <source>The values are skewed ({skewness:.1f}), so a few extremes rule the fit. Try TRANSFORM=auto.</source>
   <translation>Los valores son asimétricos ({skewness:.1f}), así que unos pocos extremos dominan el ajuste. Pruebe TRANSFORM=auto.</translation>
  </message>
  <message>
   <source>There is a trend: a tilted plane explains {share:.0%} of the variance. That matters little between the points. To map beyond them, try universal kriging.</source>
   <translation>Hay una tendencia: un plano inclinado explica el {share:.0%} de la varianza. Eso importa poco entre los puntos. Para cartografiar más allá de ellos, pruebe el kriging universal.</translation>
  </message>
  <message>
   <source>The standard errors are too small: the real errors are {ratio:.1f} times as large.</source>
   <translation>Los errores estándar son demasiado pequeños: los errores reales son {ratio:.1f} veces mayores.</translation>
  </message>
  <message>
   <source>The standard errors are too large: the real errors are {ratio:.0%} of them.</source>
   <translation>Los errores estándar son demasiado grandes: los errores reales son el {ratio:.0%} de ellos.</translation>
  </message>
  <message>
   <source>Some of the {times} times vary far more than the others, and one variogram for all smooths their patterns away. Use 'Krige a series' (fastkriging:krigeseries), which gives each its own.</source>
   <translation>Algunos de los {times} momentos varían mucho más que los demás, y un solo variograma para todos borra sus patrones. Use 'Kriging de una serie' (fastkriging:krigeseries), que da a cada uno el suyo.</translation>
  </message>
  <message>
   <source>The map is nearly flat although the values vary: under this variogram, a point tells next to nothing about a cell {gap:.3g} away.</source>
   <translation>El mapa es casi plano aunque los valores varían: con este variograma, un punto casi no dice nada de una celda a {gap:.3g} de distancia.</translation>
  </message>
  <message>
   <source>The map may be streaky: the variogram's anisotropy, with a ratio of {ratio:.2g}, runs along the survey's lines, where an error of each line would put it too.</source>
   <translation>El mapa puede tener rayas: la anisotropía del variograma, con una razón de {ratio:.2g}, sigue las líneas del levantamiento, donde también la pondría un error de cada línea.</translation>
  </message>
  <message>
   <source>There is only one value, so the map is flat and its standard error of zero means nothing. For an error map, give VARIOGRAM.</source>
   <translation>Hay un solo valor, así que el mapa es plano y su error estándar de cero no significa nada. Para un mapa de error, indique VARIOGRAM.</translation>
  </message>
  <message>
   <source>The map goes below zero, to {low:.4g}, although no value does. If that is impossible, set MINIMUM=0.</source>
   <translation>El mapa baja de cero, hasta {low:.4g}, aunque ningún valor lo hace. Si eso es imposible, defina MINIMUM=0.</translation>
  </message>
  <message>
   <source>The map goes above {whole:g}, to {high:.4g}, although no value does. If that is impossible, set MAXIMUM={whole:g}.</source>
   <translation>El mapa pasa de {whole:g}, hasta {high:.4g}, aunque ningún valor lo hace. Si eso es imposible, defina MAXIMUM={whole:g}.</translation>
  </message>
  <message>
   <source>The covariates would take the map below zero. It was held at zero, because no value is negative. If the values can be negative, give a lower MINIMUM.</source>
   <translation>Las covariables llevarían el mapa por debajo de cero. Se limitó a cero, porque ningún valor es negativo. Si los valores pueden ser negativos, indique un MINIMUM menor.</translation>
  </message>
  <message>
   <source>The map runs from {low:.4g} to {high:.4g}, far beyond the values ({least:.4g} to {most:.4g}).</source>
   <translation>El mapa va de {low:.4g} a {high:.4g}, mucho más allá de los valores ({least:.4g} a {most:.4g}).</translation>
  </message>
  <message>
   <source>Leave the variogram's parameters blank to have them fitted.</source>
   <translation>Deje en blanco los parámetros del variograma para que se ajusten.</translation>
  </message>
  <message>
   <source>{count:,} points are more than {limit:g} standard errors from the prediction, by up to {most:.3g}.</source>
   <translation>{count:,} puntos están a más de {limit:g} errores estándar de la predicción, hasta {most:.3g}.</translation>
  </message>
  <message>
   <source>One point is more than {limit:g} standard errors from the prediction, by up to {most:.3g}.</source>
   <translation>Un punto está a más de {limit:g} errores estándar de la predicción, hasta {most:.3g}.</translation>
  </message>
  <message>
   <source>See the table of the points that fit worst, and check for mistakes.</source>
   <translation>Vea la tabla de los puntos que peor se ajustan, y busque equivocaciones.</translation>
  </message>
  <message>
   <source>In {share:.1%} of the map, a covariate lies beyond its range at the points. Its effect goes straight on there, which no point can check.</source>
   <translation>En el {share:.1%} del mapa, una covariable sale del rango que tiene en los puntos. Allí su efecto sigue en línea recta, lo que ningún punto puede comprobar.</translation>
  </message>
  <message>
   <source>Use kriging, which fits its model to the data.</source>
   <translation>Use el kriging, que ajusta su modelo a los datos.</translation>
  </message>
  <message>
   <source>Set ERROR_MODEL=local, or check the points that fit worst.</source>
   <translation>Defina ERROR_MODEL=local, o compruebe los puntos que peor se ajustan.</translation>
  </message>
  <message>
   <source>Check the points that fit worst.</source>
   <translation>Compruebe los puntos que peor se ajustan.</translation>
  </message>
  <message>
   <source>If the ground has no such direction, set RATIO=1.</source>
   <translation>Si el terreno no tiene esa dirección, defina RATIO=1.</translation>
  </message>
  <message>
   <source>Sample more closely.</source>
   <translation>Muestree con más densidad.</translation>
  </message>
  <message>
   <source>If a raster explains the values, give it as a covariate. Otherwise sample more closely.</source>
   <translation>Si un ráster explica los valores, indíquelo como covariable. Si no, muestree con más densidad.</translation>
  </message>
  <message>
   <source>A spline overshoots in gaps and past the edge: raise SMOOTHING.</source>
   <translation>Un spline se dispara en los huecos y más allá del borde: aumente SMOOTHING.</translation>
  </message>
  <message>
   <source>A covariate goes beyond its range at the points, and its effect goes straight on there. If that is wrong, check it for no-data codes, or give a MASK.</source>
   <translation>Una covariable sale del rango que tiene en los puntos, y allí su efecto sigue en línea recta. Si eso es erróneo, busque en ella códigos de falta de datos, o indique una MASK.</translation>
  </message>
  <message>
   <source>The way back from the transform magnifies gaps and edges: give a MASK around the points, or set MAXIMUM.</source>
   <translation>La transformación inversa amplifica los huecos y los bordes: indique una MASK alrededor de los puntos, o defina MAXIMUM.</translation>
  </message>
  <message>
   <source>The trend goes on past the points: give a MASK around them.</source>
   <translation>La tendencia continúa más allá de los puntos: indique una MASK a su alrededor.</translation>
  </message>
  <message>
   <source>A smooth model overshoots in gaps and past the edge.</source>
   <translation>Un modelo suave se dispara en los huecos y más allá del borde.</translation>
  </message>
  <message>
   <source>A smooth model overshoots in gaps and past the edge: try MODEL=exponential, or give a MASK around the points.</source>
   <translation>Un modelo suave se dispara en los huecos y más allá del borde: pruebe MODEL=exponential, o indique una MASK alrededor de los puntos.</translation>
  </message>
  <message>
   <source>OUTPUT_REPORT needs matplotlib. On Debian, install python3-matplotlib.</source>
   <translation>OUTPUT_REPORT necesita matplotlib. En Debian, instale python3-matplotlib.</translation>
  </message>
  <message>
   <source>none, so the coordinates are taken as metres</source>
   <translation>ninguno, así que las coordenadas se toman como metros</translation>
  </message>
  <message>
   <source>Made on {date} with {software}. CRS: {crs}.</source>
   <translation>Hecho el {date} con {software}. SRC: {crs}.</translation>
  </message>
  <message>
   <source>Author: {author}.</source>
   <translation>Autor: {author}.</translation>
  </message>
  <message>
   <source>Unit: {unit}.</source>
   <translation>Unidad: {unit}.</translation>
  </message>
  <message>
   <source>This command repeats the run.</source>
   <translation>Este comando repite la ejecución.</translation>
  </message>
  <message>
   <source>This command repeats the run. It fits the model again, so use it for new data too.</source>
   <translation>Este comando repite la ejecución. Vuelve a ajustar el modelo, así que sirve también para datos nuevos.</translation>
  </message>
  <message>
   <source>This command holds the model of this report fixed. Use it only to make the same result again.</source>
   <translation>Este comando mantiene fijo el modelo de este informe. Úselo solo para repetir el mismo resultado.</translation>
  </message>
  <message>
   <source>Fast Kriging {ours} in QGIS {theirs}</source>
   <translation>Fast Kriging {ours} en QGIS {theirs}</translation>
  </message>
  <message>
   <source>Probability of exceeding {threshold}</source>
   <translation>Probabilidad de superar {threshold}</translation>
  </message>
  <message>
   <source>{length:,g} units</source>
   <translation>{length:,g} unidades</translation>
  </message>
  <message>
   <source>In cross-validation, each point was predicted without itself and its closest neighbours, so that it lay as far from the other points as the map's cells do (Milà et al. 2022). The scores are the RMSE, the coverage of the 95% intervals and the CRPS (Gneiting and Raftery 2007).</source>
   <translation>En la validación cruzada, cada punto se predijo sin él mismo ni sus vecinos más cercanos, de modo que quedara tan lejos de los demás puntos como las celdas del mapa (Milà et al. 2022). Los indicadores son el RMSE, la cobertura de los intervalos del 95% y el CRPS (Gneiting y Raftery 2007).</translation>
  </message>
  <message>
   <source>In cross-validation, each sounding was predicted without all of its cross-section.</source>
   <translation>En la validación cruzada, cada sonda se predijo sin toda su sección transversal.</translation>
  </message>
  <message>
   <source>The mean of a zone is that of block kriging where the model is linear. Otherwise its interval comes from conditional simulation, as does that of an area above a threshold (Journel and Huijbregts 1978). Areas are measured on the ellipsoid.</source>
   <translation>La media de una zona es la del kriging de bloques cuando el modelo es lineal. Si no, su intervalo procede de la simulación condicional, igual que el de un área sobre un umbral (Journel y Huijbregts 1978). Las áreas se miden en el elipsoide.</translation>
  </message>
  <message>
   <source>The drift was a blend of ridge regression, stepwise regression and extremely randomised trees (Geurts et al. 2006) on the covariates. In cross-validation it was learnt again without the hidden points.</source>
   <translation>La deriva fue una combinación de regresión ridge, regresión por pasos y árboles extremadamente aleatorios (Geurts et al. 2006) sobre las covariables. En la validación cruzada se aprendió de nuevo sin los puntos ocultados.</translation>
  </message>
  <message>
   <source>The kriging variance was scaled locally, by a regression on the leave-one-out residuals.</source>
   <translation>La varianza de kriging se reescaló localmente, con una regresión sobre los residuos obtenidos al dejar un punto fuera.</translation>
  </message>
  <message>
   <source>Methods</source>
   <translation>Métodos</translation>
  </message>
  <message>
   <source>Even samples of {lines:,} lines and {count:,} points are the data.</source>
   <translation>Los datos son muestras regulares de {lines:,} líneas y {count:,} puntos.</translation>
  </message>
  <message>
   <source>The data are {count:,} measurements of {subject} at {sites:,} sites.</source>
   <translation>Los datos son {count:,} mediciones de {subject} en {sites:,} sitios.</translation>
  </message>
  <message>
   <source>They were interpolated by a thin-plate spline with a smoothing of {smoothing:g}, in {software}.</source>
   <translation>Se interpolaron con un spline de placa delgada con un suavizado de {smoothing:g}, con {software}.</translation>
  </message>
  <message>
   <source>Each rate has the sampling error that the pooled rate gives to a sample of its size.</source>
   <translation>Cada tasa tiene el error muestral que la tasa global da a una muestra de su tamaño.</translation>
  </message>
  <message>
   <source>The variogram is {variogram}. The numbers of a term are its partial sill and its range.</source>
   <translation>El variograma es {variogram}. Los números de un término son su meseta parcial y su alcance.</translation>
  </message>
  <message>
   <source>Each cell used a moving neighbourhood of points.</source>
   <translation>Cada celda usó una vecindad móvil de puntos.</translation>
  </message>
  <message>
   <source>Each cell holds the mean over its area, by block kriging.</source>
   <translation>Cada celda contiene la media de su área, por kriging de bloques.</translation>
  </message>
  <message>
   <source>cokriging with {names} (Wackernagel 2003)</source>
   <translation>cokriging con {names} (Wackernagel 2003)</translation>
  </message>
  <message>
   <source>indicator kriging (Journel and Huijbregts 1978)</source>
   <translation>kriging de indicadores (Journel y Huijbregts 1978)</translation>
  </message>
  <message>
   <source>simple kriging (Journel and Huijbregts 1978)</source>
   <translation>kriging simple (Journel y Huijbregts 1978)</translation>
  </message>
  <message>
   <source>universal kriging (Journel and Huijbregts 1978)</source>
   <translation>kriging universal (Journel y Huijbregts 1978)</translation>
  </message>
  <message>
   <source>ordinary kriging (Journel and Huijbregts 1978)</source>
   <translation>kriging ordinario (Journel y Huijbregts 1978)</translation>
  </message>
  <message>
   <source>They were interpolated by {kind}, in {software}.</source>
   <translation>Se interpolaron por {kind}, con {software}.</translation>
  </message>
  <message>
   <source>The mean has a linear trend.</source>
   <translation>La media tiene una tendencia lineal.</translation>
  </message>
  <message>
   <source>The mean has a quadratic trend.</source>
   <translation>La media tiene una tendencia cuadrática.</translation>
  </message>
  <message>
   <source>The mean follows {count} covariates.</source>
   <translation>La media sigue {count} covariables.</translation>
  </message>
  <message>
   <source>The mean follows the covariates {names}.</source>
   <translation>La media sigue las covariables {names}.</translation>
  </message>
  <message>
   <source>Distances go around barriers.</source>
   <translation>Las distancias rodean las barreras.</translation>
  </message>
  <message>
   <source>The check uses points at every distance, not the moving neighbourhood.</source>
   <translation>La comprobación usa puntos a cualquier distancia, no la vecindad móvil.</translation>
  </message>
  <message>
   <source>Writing the report.</source>
   <translation>Escribiendo el informe.</translation>
  </message>
  <message>
   <source>Variogram</source>
   <translation>Variograma</translation>
  </message>
  <message>
   <source>that of a thin-plate spline</source>
   <translation>el de un spline de placa delgada</translation>
  </message>
  <message>
   <source>Drift</source>
   <translation>Deriva</translation>
  </message>
  <message>
   <source>Nothing looks wrong.</source>
   <translation>Nada parece estar mal.</translation>
  </message>
  <message>
   <source>Each answer is that of {count:,} conditional realisations.</source>
   <translation>Cada respuesta procede de {count:,} realizaciones condicionales.</translation>
  </message>
  <message>
   <source>How far to trust it</source>
   <translation>Hasta dónde confiar</translation>
  </message>
  <message>
   <source>The dots should lie along the line.</source>
   <translation>Los puntos deberían quedar a lo largo de la línea.</translation>
  </message>
  <message>
   <source>Settings</source>
   <translation>Ajustes</translation>
  </message>
  <message>
   <source>Setting</source>
   <translation>Ajuste</translation>
  </message>
  <message>
   <source>Red ground is likely to exceed the threshold, and blue ground is not. White ground needs more samples.</source>
   <translation>El terreno rojo probablemente supera el umbral, y el azul no. El terreno blanco necesita más muestras.</translation>
  </message>
  <message>
   <source>A new measurement would lie within two standard errors of the prediction at about 95% of places.</source>
   <translation>Una nueva medición quedaría a no más de dos errores estándar de la predicción en cerca del 95% de los lugares.</translation>
  </message>
  <message>
   <source>Each cell shows its mean. The true mean lies within two standard errors of that in about 95% of cells.</source>
   <translation>Cada celda muestra su media. La media verdadera queda a no más de dos errores estándar de ella en cerca del 95% de las celdas.</translation>
  </message>
  <message>
   <source>This is the band at {level}.</source>
   <translation>Esta es la banda en {level}.</translation>
  </message>
  <message>
   <source>The red lines are the barriers.</source>
   <translation>Las líneas rojas son las barreras.</translation>
  </message>
  <message>
   <source>How the trend changes with each of the most important covariates, after any transform. Covariates that are alike share their importance, and none of this proves a cause.</source>
   <translation>Cómo cambia la tendencia con cada una de las covariables más importantes, tras la transformación, si la hay. Las covariables parecidas se reparten su importancia, y nada de esto prueba una causa.</translation>
  </message>
  <message>
   <source>The covariates</source>
   <translation>Las covariables</translation>
  </message>
  <message>
   <source>Rank</source>
   <translation>Orden</translation>
  </message>
  <message>
   <source>Covariate</source>
   <translation>Covariable</translation>
  </message>
  <message>
   <source>Importance</source>
   <translation>Importancia</translation>
  </message>
  <message>
   <source>The 95% intervals hold {found:.0%} of the points on the smoothest ground, and {other_found:.0%} on the roughest. Correct intervals put nearly all the dots inside the grey band.</source>
   <translation>Los intervalos del 95% contienen el {found:.0%} de los puntos en el terreno más suave, y el {other_found:.0%} en el más rugoso. Unos intervalos correctos dejan casi todos los puntos dentro de la franja gris.</translation>
  </message>
  <message>
   <source>Intervals on smooth and on rough ground</source>
   <translation>Intervalos en terreno suave y rugoso</translation>
  </message>
  <message>
   <source>How much values differ with distance, after any transform and drift. The model should follow the dots, above all at short distances.</source>
   <translation>Cuánto difieren los valores con la distancia, tras la transformación y la deriva, si las hay. El modelo debería seguir los puntos, sobre todo a distancias cortas.</translation>
  </message>
  <message>
   <source>The line is the model far from the barriers. The dots include pairs across them, so the two may part.</source>
   <translation>La línea es el modelo lejos de las barreras. Los puntos incluyen pares que las cruzan, así que ambos pueden separarse.</translation>
  </message>
  <message>
   <source>One unit of the third axis counts as a distance of {stretch:.4g}.</source>
   <translation>Una unidad del tercer eje cuenta como una distancia de {stretch:.4g}.</translation>
  </message>
  <message>
   <source>{number} is {name}</source>
   <translation>{number} es {name}</translation>
  </message>
  <message>
   <source>How each secondary changes together with the value. A flat line at zero means no help. Secondary {names}.</source>
   <translation>Cómo varía cada secundaria junto con el valor. Una línea plana en cero significa que no ayuda. La secundaria {names}.</translation>
  </message>
  <message>
   <source>Check a point for a mistake if its z-score is beyond {suspect_z:g} or -{suspect_z:g}.</source>
   <translation>Busque una equivocación en un punto si su puntuación z pasa de {suspect_z:g} o de -{suspect_z:g}.</translation>
  </message>
  <message>
   <source>Observed</source>
   <translation>Observado</translation>
  </message>
  <message>
   <source>Predicted</source>
   <translation>Predicho</translation>
  </message>
  <message>
   <source>z-score (error in standard errors)</source>
   <translation>Puntuación z (error en errores estándar)</translation>
  </message>
  <message>
   <source>Feature id</source>
   <translation>Id del objeto</translation>
  </message>
  <message>
   <source>To find one, select it with an expression such as $id = 12.</source>
   <translation>Para encontrar uno, selecciónelo con una expresión como $id = 12.</translation>
  </message>
  <message>
   <source>The points that fit worst</source>
   <translation>Los puntos que peor se ajustan</translation>
  </message>
  <message>
   <source>Where the curve flattens, more samples add little.</source>
   <translation>Donde la curva se aplana, más muestras aportan poco.</translation>
  </message>
  <message>
   <source>The new samples were chosen one after another, and then exchanged while that helped (Fedorov 1972). The expected errors take the variogram as known.</source>
   <translation>Las nuevas muestras se eligieron una tras otra, y luego se intercambiaron mientras eso ayudó (Fedorov 1972). Los errores esperados dan el variograma por conocido.</translation>
  </message>
  <message>
   <source>The samples are the centres of compact areas of the mask, found by k-means (Walvoort et al. 2010). A tenth of them lie close beside another, so that a nugget can be fitted (Lark and Marchant 2018).</source>
   <translation>Las muestras son los centros de áreas compactas de la máscara, obtenidas por k-medias (Walvoort et al. 2010). Una décima parte queda muy cerca de otra, para poder ajustar un efecto pepita (Lark y Marchant 2018).</translation>
  </message>
  <message>
   <source>standard error (root mean square)</source>
   <translation>error estándar (media cuadrática)</translation>
  </message>
  <message>
   <source>hectares on the wrong side of {threshold:g}</source>
   <translation>hectáreas en el lado equivocado de {threshold:g}</translation>
  </message>
  <message>
   <source>The plan</source>
   <translation>El plan</translation>
  </message>
  <message>
   <source>The diamonds are the new samples. The colours are those of today's map.</source>
   <translation>Los rombos son las nuevas muestras. Los colores son los del mapa actual.</translation>
  </message>
  <message>
   <source>Expected {measure}</source>
   <translation>Esperado: {measure}</translation>
  </message>
  <message>
   <source>How many are enough</source>
   <translation>Cuántas bastan</translation>
  </message>
  <message>
   <source>distance to the nearest sample (root mean square, m)</source>
   <translation>distancia a la muestra más cercana (media cuadrática, m)</translation>
  </message>
  <message>
   <source>With these {count:,} samples, the ground is typically {errors_after:,.0f} m from one.</source>
   <translation>Con estas {count:,} muestras, el terreno queda típicamente a {errors_after:,.0f} m de una de ellas.</translation>
  </message>
  <message>
   <source>The error of the map can be told once these samples are measured.</source>
   <translation>El error del mapa se sabrá cuando se midan estas muestras.</translation>
  </message>
  <message>
   <source>Plan of a first survey</source>
   <translation>Plan de un primer muestreo</translation>
  </message>
  <message>
   <source>The new samples are expected to lower the {measure} from {before:.4g} to {after:.4g}, or by {fall:.1%}.</source>
   <translation>Se espera que las nuevas muestras reduzcan la medida “{measure}” de {before:.4g} a {after:.4g}, es decir, un {fall:.1%}.</translation>
  </message>
  <message>
   <source>The first {enough:,} of the {count:,} give {most_of_the_gain:.0%} of that.</source>
   <translation>Las primeras {enough:,} de las {count:,} dan el {most_of_the_gain:.0%} de eso.</translation>
  </message>
  <message>
   <source>Longitude</source>
   <translation>Longitud</translation>
  </message>
  <message>
   <source>Latitude</source>
   <translation>Latitud</translation>
  </message>
  <message>
   <source>The samples</source>
   <translation>Las muestras</translation>
  </message>
  <message>
   <source>data</source>
   <translation>datos</translation>
  </message>
  <message>
   <source>± 1 standard error</source>
   <translation>± 1 error estándar</translation>
  </message>
  <message>
   <source>model</source>
   <translation>modelo</translation>
  </message>
  <message>
   <source>All directions</source>
   <translation>Todas las direcciones</translation>
  </message>
  <message>
   <source>By direction</source>
   <translation>Por dirección</translation>
  </message>
  <message>
   <source>distance</source>
   <translation>distancia</translation>
  </message>
  <message>
   <source>semivariance</source>
   <translation>semivarianza</translation>
  </message>
  <message>
   <source>Realisation {number}</source>
   <translation>Realización {number}</translation>
  </message>
  <message>
   <source>Kriged</source>
   <translation>Kriging</translation>
  </message>
  <message>
   <source>value</source>
   <translation>valor</translation>
  </message>
  <message>
   <source>Secondary {number}</source>
   <translation>Secundaria {number}</translation>
  </message>
  <message>
   <source>The measurements</source>
   <translation>Las mediciones</translation>
  </message>
  <message>
   <source>points</source>
   <translation>puntos</translation>
  </message>
  <message>
   <source>Each point predicted from the others</source>
   <translation>Cada punto predicho por los demás</translation>
  </message>
  <message>
   <source>predicted</source>
   <translation>predicho</translation>
  </message>
  <message>
   <source>observed</source>
   <translation>observado</translation>
  </message>
  <message>
   <source>smoothest</source>
   <translation>más suave</translation>
  </message>
  <message>
   <source>roughest</source>
   <translation>más rugoso</translation>
  </message>
  <message>
   <source>% inside</source>
   <translation>% dentro</translation>
  </message>
  <message>
   <source>new samples</source>
   <translation>nuevas muestras</translation>
  </message>
  <message>
   <source>effect</source>
   <translation>efecto</translation>
  </message>
  <message>
   <source>Realisations</source>
   <translation>Realizaciones</translation>
  </message>
  <message>
   <source>Each agrees with the points, and is as rough as the ground. Their mean is the kriged map.</source>
   <translation>Cada una concuerda con los puntos, y es tan rugosa como el terreno. Su media es el mapa del kriging.</translation>
  </message>
  <message>
   <source>They should be like the data's, but for any trend, and unless the points favour high or low ground.</source>
   <translation>Deberían parecerse a los de los datos, salvo por una tendencia, y a menos que los puntos favorezcan valores altos o bajos.</translation>
  </message>
  <message>
   <source>Their histograms and variograms</source>
   <translation>Sus histogramas y variogramas</translation>
  </message>
  <message>
   <source>{count} of the {total:,} maps, on one colour scale.</source>
   <translation>{count} de los {total:,} mapas, en la misma escala de colores.</translation>
  </message>
  <message>
   <source>Map</source>
   <translation>Mapa</translation>
  </message>
  <message>
   <source>Typical error (RMSE)</source>
   <translation>Error típico (RMSE)</translation>
  </message>
  <message>
   <source>Variance explained</source>
   <translation>Varianza explicada</translation>
  </message>
  <message>
   <source>Cross-validation of each map</source>
   <translation>Validación cruzada de cada mapa</translation>
  </message>
  <message>
   <source>Warnings</source>
   <translation>Advertencias</translation>
  </message>
  <message>
   <source>The log has the rest.</source>
   <translation>El registro tiene el resto.</translation>
  </message>
  <message>
   <source>Each of {count:,} maps was made from its own points.</source>
   <translation>Cada uno de los {count:,} mapas se hizo con sus propios puntos.</translation>
  </message>
  <message>
   <source>The variogram is {variogram}.</source>
   <translation>El variograma es {variogram}.</translation>
  </message>
  <message>
   <source>In {count:,} of the maps: {sentence}</source>
   <translation>En {count:,} de los mapas: {sentence}</translation>
  </message>
  <message>
   <source>Least</source>
   <translation>Mínimo</translation>
  </message>
  <message>
   <source>Greatest</source>
   <translation>Máximo</translation>
  </message>
  <message>
   <source>The layer has each zone's answers for each map.</source>
   <translation>La capa tiene las respuestas de cada zona para cada mapa.</translation>
  </message>
  <message>
   <source>Mean over all maps</source>
   <translation>Media de todos los mapas</translation>
  </message>
  <message>
   <source>Highest mean</source>
   <translation>Mayor media</translation>
  </message>
  <message>
   <source>In the map</source>
   <translation>En el mapa</translation>
  </message>
  <message>
   <source>The mean of each zone</source>
   <translation>La media de cada zona</translation>
  </message>
  <message>
   <source>The bars are the intervals.</source>
   <translation>Las barras son los intervalos.</translation>
  </message>
  <message>
   <source>Suspect readings</source>
   <translation>Lecturas sospechosas</translation>
  </message>
  <message>
   <source>No reading contradicts its neighbours and its own history.</source>
   <translation>Ninguna lectura contradice a sus vecinos y su propio historial.</translation>
  </message>
  <message>
   <source>{count:,} of {total:,} maps were made.</source>
   <translation>Se hicieron {count:,} de {total:,} mapas.</translation>
  </message>
  <message>
   <source>In cross-validation, the median map explains {explained:.0%} of its values' variance, and the 95% intervals hold {coverage:.0%} of the points.</source>
   <translation>En la validación cruzada, el mapa mediano explica el {explained:.0%} de la varianza de sus valores, y los intervalos del 95% contienen el {coverage:.0%} de los puntos.</translation>
  </message>
  <message>
   <source>These maps explain almost nothing, and are little better than their mean: {maps}.</source>
   <translation>Estos mapas no explican casi nada, y son poco mejores que su media: {maps}.</translation>
  </message>
  <message>
   <source>These maps failed, and are empty: {maps}.</source>
   <translation>Estos mapas fallaron, y están vacíos: {maps}.</translation>
  </message>
  <message>
   <source>failed</source>
   <translation>falló</translation>
  </message>
  <message>
   <source>not checked</source>
   <translation>sin comprobar</translation>
  </message>
  <message>
   <source>no-data code</source>
   <translation>código de falta de datos</translation>
  </message>
  <message>
   <source>stray point</source>
   <translation>punto aislado</translation>
  </message>
  <message>
   <source>{count:,} points have the value {value:.10g}, which looks like a no-data code. It was used as a measurement. If it is none, set NODATA={value:.10g}.</source>
   <translation>{count:,} puntos tienen el valor {value:.10g}, que parece un código de falta de datos. Se usó como medición. Si no lo es, defina NODATA={value:.10g}.</translation>
  </message>
  <message>
   <source>Stray points: {count:,} far from all the rest, the farthest at {x:.10g}, {y:.10g}. If they are mistakes, filter them out; or set EXTENT, so that they do not stretch the raster.</source>
   <translation>Puntos aislados: {count:,} lejos de todos los demás, el más lejano en {x:.10g}, {y:.10g}. Si son equivocaciones, exclúyalos con un filtro; o defina EXTENT, para que no estiren el ráster.</translation>
  </message>
  <message>
   <source>Outliers: {count:,} far from all their neighbours: {named}. {treated}</source>
   <translation>Valores atípicos: {count:,} lejos de todos sus vecinos: {named}. {treated}</translation>
  </message>
  <message>
   <source>{count:,} values are below zero, down to {least:.4g}, and the others pile up against zero. If they cannot be negative, set MINIMUM=0, which skips them.</source>
   <translation>{count:,} valores son menores que cero, hasta {least:.4g}, y los demás se acumulan junto al cero. Si no pueden ser negativos, defina MINIMUM=0, que los omite.</translation>
  </message>
  <message>
   <source>The values are {classes} distinct whole numbers. If they are codes of classes, a value between two means nothing: use 'Class kriging' (fastkriging:classkriging).</source>
   <translation>Los valores son {classes} números enteros distintos. Si son códigos de clases, un valor entre dos no significa nada: use 'Kriging de clases' (fastkriging:classkriging).</translation>
  </message>
  <message>
   <source>The points seem to lie on a river's cross-sections. If so, 'River bed from cross-sections' (fastkriging:riverbed) makes a far better map of them.</source>
   <translation>Los puntos parecen estar en secciones transversales de un río. Si es así, 'Lecho de río por secciones transversales' (fastkriging:riverbed) hace un mapa mucho mejor.</translation>
  </message>
  <message>
   <source>The values seem to be angles that wrap around at {period:g}. If so, set PERIOD={period:g}.</source>
   <translation>Los valores parecen ser ángulos que dan la vuelta en {period:g}. Si es así, defina PERIOD={period:g}.</translation>
  </message>
  <message>
   <source>Covariate {covariate} has {classes} distinct whole numbers. If they are codes of classes, give the raster as CLASS_COVARIATES instead.</source>
   <translation>La covariable {covariate} tiene {classes} números enteros distintos. Si son códigos de clases, indique el ráster como CLASS_COVARIATES.</translation>
  </message>
  <message>
   <source>They were kept, as they may be real. If they are mistakes, mend them or set OUTLIERS=downweight.</source>
   <translation>Se conservaron, pues pueden ser reales. Si son equivocaciones, corríjalos o defina OUTLIERS=downweight.</translation>
  </message>
  <message>
   <source>They were downweighted. If they are real hot spots, set OUTLIERS=keep.</source>
   <translation>Se redujo su peso. Si son focos reales, defina OUTLIERS=keep.</translation>
  </message>
  <message>
   <source>feature {id} of {name} ({value:.6g})</source>
   <translation>objeto {id} de {name} ({value:.6g})</translation>
  </message>
  <message>
   <source>A contour's level does not fit between those of its neighbours: {lines}. Check its label.</source>
   <translation>El nivel de una curva no encaja entre los de sus vecinas: {lines}. Compruebe su etiqueta.</translation>
  </message>
  <message>
   <source>features {one} and {other} near {x:.10g}, {y:.10g}</source>
   <translation>objetos {one} y {other} cerca de {x:.10g}, {y:.10g}</translation>
  </message>
  <message>
   <source>LINES with different values cross: {lines}. The map is a compromise there. Mend the lines.</source>
   <translation>Se cruzan LINES con valores distintos: {lines}. Allí el mapa es un término medio. Corrija las líneas.</translation>
  </message>
  <message>
   <source>{one} and {other}</source>
   <translation>{one} y {other}</translation>
  </message>
  <message>
   <source>A line contradicts a point: {lines}. Check their values, and that both have the same datum and unit.</source>
   <translation>Una línea contradice a un punto: {lines}. Compruebe sus valores, y que ambos tienen el mismo datum y la misma unidad.</translation>
  </message>
  <message>
   <source>and more</source>
   <translation>y otros</translation>
  </message>
  <message>
   <source>{subject}, suspect points</source>
   <translation>{subject}, puntos sospechosos</translation>
  </message>
  <message>
   <source>at {x:.10g}, {y:.10g} ({value:.6g})</source>
   <translation>en {x:.10g}, {y:.10g} ({value:.6g})</translation>
  </message>
  <message>
   <source>feature {id} ({value:.6g})</source>
   <translation>objeto {id} ({value:.6g})</translation>
  </message>
  <message>
   <source>and more in OUTPUT_SUSPECTS</source>
   <translation>y otros en OUTPUT_SUSPECTS</translation>
  </message>
  <message>
   <source>The map is very good.</source>
   <translation>El mapa es muy bueno.</translation>
  </message>
  <message>
   <source>Use it, and look at the standard error before you rely on one place.</source>
   <translation>Úselo, y mire el error estándar antes de confiar en un lugar concreto.</translation>
  </message>
  <message>
   <source>The map is good.</source>
   <translation>El mapa es bueno.</translation>
  </message>
  <message>
   <source>Use it for the broad pattern. More points would help most where the standard error is largest.</source>
   <translation>Úselo para el patrón general. Más puntos ayudarían sobre todo donde el error estándar es mayor.</translation>
  </message>
  <message>
   <source>The map is fair.</source>
   <translation>El mapa es regular.</translation>
  </message>
  <message>
   <source>Trust its large features and not its small ones.</source>
   <translation>Confíe en sus rasgos grandes, no en los pequeños.</translation>
  </message>
  <message>
   <source>The map is poor.</source>
   <translation>El mapa es pobre.</translation>
  </message>
  <message>
   <source>Do not base a decision on its pattern yet.</source>
   <translation>No base todavía una decisión en su patrón.</translation>
  </message>
  <message>
   <source>Every measurement has the same value, so the map is flat. Check that this is the right field.</source>
   <translation>Todas las mediciones tienen el mismo valor, así que el mapa es plano. Compruebe que este es el campo correcto.</translation>
  </message>
  <message>
   <source>There are too few points to check the map. Treat it as a sketch, and add points.</source>
   <translation>Hay muy pocos puntos para comprobar el mapa. Tómelo como un boceto, y añada puntos.</translation>
  </message>
  <message>
   <source>The typical error (RMSE) of its cells is {error}, within the sampled area.</source>
   <translation>El error típico (RMSE) de sus celdas es {error}, dentro del área muestreada.</translation>
  </message>
  <message>
   <source>The standard deviation of the values is {spread}, so the map explains {share:.0%} of their variance.</source>
   <translation>La desviación estándar de los valores es {spread}, así que el mapa explica el {share:.0%} de su varianza.</translation>
  </message>
  <message>
   <source>In cross-validation, its 95% intervals hold {share:.0%} of the points.</source>
   <translation>En la validación cruzada, sus intervalos del 95% contienen el {share:.0%} de los puntos.</translation>
  </message>
  <message>
   <source>When a whole line is hidden, its RMSE is {rmse:.3g}. That leaves a wider gap than the map has to bridge, so the map is better than this.</source>
   <translation>Cuando se oculta una línea entera, su RMSE es {rmse:.3g}. Eso deja un hueco mayor que el que el mapa debe salvar, así que el mapa es mejor que esto.</translation>
  </message>
  <message>
   <source>To do better, check the points that fit worst, or sample more closely.</source>
   <translation>Para mejorar, compruebe los puntos que peor se ajustan, o muestree con más densidad.</translation>
  </message>
  <message>
   <source>Try Automatic kriging.</source>
   <translation>Pruebe Kriging automático.</translation>
  </message>
  <message>
   <source>A raster that explains the values would help as a covariate.</source>
   <translation>Un ráster que explique los valores ayudaría como covariable.</translation>
  </message>
  <message>
   <source>On the same hidden points, inverse distance weighting (IDW) has {idw:.2f} times this map's error, and the nearest point has {nearest:.2f} times.</source>
   <translation>En los mismos puntos ocultados, la distancia inversa (IDW) tiene {idw:.2f} veces el error de este mapa, y el punto más cercano, {nearest:.2f} veces.</translation>
  </message>
  <message>
   <source>So a simpler method is clearly better here. See 'Compare interpolation methods'.</source>
   <translation>Por tanto, un método más sencillo es claramente mejor aquí. Vea 'Comparar métodos de interpolación'.</translation>
  </message>
  <message>
   <source>The base is the level {base}.</source>
   <translation>La base es el nivel {base}.</translation>
  </message>
  <message>
   <source>The base is the design surface {base}, which is taken as exact.</source>
   <translation>La base es la superficie de proyecto {base}, que se toma como exacta.</translation>
  </message>
  <message>
   <source>The base is the earlier survey {base}.</source>
   <translation>La base es el levantamiento anterior {base}.</translation>
  </message>
  <message>
   <source>Each volume is the integral of the kriged surface less the base, over true areas. Its standard error is that of block kriging (Journel and Huijbregts 1978). The intervals hold the errors of interpolation and of single measurements. They do not hold an error that all the heights share, such as that of a benchmark.</source>
   <translation>Cada volumen es la integral de la superficie del kriging menos la base, sobre áreas verdaderas. Su error estándar es el del kriging de bloques (Journel y Huijbregts 1978). Los intervalos incluyen los errores de la interpolación y de cada medición. No incluyen un error común a todas las cotas, como el de un punto de referencia.</translation>
  </message>
  <message>
   <source>Volumes</source>
   <translation>Volúmenes</translation>
  </message>
  <message>
   <source>cubic yards</source>
   <translation>yardas cúbicas</translation>
  </message>
  <message>
   <source>In brackets is the 90% interval. The net volume is that above the base, less that below it.</source>
   <translation>Entre paréntesis está el intervalo del 90%. El volumen neto es el que está sobre la base, menos el que está debajo.</translation>
  </message>
  <message>
   <source>The base is the surface through the heights along each zone's outline.</source>
   <translation>La base es la superficie que pasa por las cotas del contorno de cada zona.</translation>
  </message>
  <message>
   <source>Above the base</source>
   <translation>Sobre la base</translation>
  </message>
  <message>
   <source>Below the base</source>
   <translation>Bajo la base</translation>
  </message>
  <message>
   <source>Net</source>
   <translation>Neto</translation>
  </message>
  <message>
   <source>Area (m²)</source>
   <translation>Área (m²)</translation>
  </message>
  <message>
   <source>Surface less base</source>
   <translation>Superficie menos base</translation>
  </message>
  <message>
   <source>Beyond its error</source>
   <translation>Mayor que su error</translation>
  </message>
  <message>
   <source>Blue ground is above the base, and red ground below. In {share:.0%} of the area, that is beyond its error.</source>
   <translation>El terreno azul está sobre la base, y el rojo, debajo. En el {share:.0%} del área, eso supera su error.</translation>
  </message>
  <message>
   <source>In cross-validation, the heights have an RMSE of {rmse:.3g} {unit}, and their 95% intervals hold {share:.0%}.</source>
   <translation>En la validación cruzada, las cotas tienen un RMSE de {rmse:.3g} {unit}, y sus intervalos del 95% contienen el {share:.0%}.</translation>
  </message>
  <message>
   <source>The surveys share most of their points, so the differences were kriged. What both share cancels.</source>
   <translation>Los levantamientos comparten la mayoría de sus puntos, así que se interpolaron las diferencias. Lo común a ambos se cancela.</translation>
  </message>
  <message>
   <source>{name}={text!r} is not a known CRS. Give one such as EPSG:32633.</source>
   <translation>{name}={text!r} no es un SRC conocido. Indique uno como EPSG:32633.</translation>
  </message>
  <message>
   <source>The layer has no CRS, so its coordinates are taken as planar. If they are degrees, set its CRS.</source>
   <translation>La capa no tiene SRC, así que sus coordenadas se toman como planas. Si son grados, defina su SRC.</translation>
  </message>
  <message>
   <source>The layer has no CRS. Its coordinates are taken to be in {crs}.</source>
   <translation>La capa no tiene SRC. Se supone que sus coordenadas están en {crs}.</translation>
  </message>
  <message>
   <source>a custom CRS</source>
   <translation>un SRC personalizado</translation>
  </message>
  <message>
   <source>EXTENT has no area. Give it as xmin,xmax,ymin,ymax, or leave it blank.</source>
   <translation>EXTENT no tiene área. Indíquelo como xmin,xmax,ymin,ymax, o déjelo en blanco.</translation>
  </message>
  <message>
   <source>PIXEL_SIZE={size:g} is in degrees, as the layer is. For metres, set PIXEL_UNIT=metres or a projected TARGET_CRS.</source>
   <translation>PIXEL_SIZE={size:g} está en grados, como la capa. Para metros, defina PIXEL_UNIT=metres o un TARGET_CRS proyectado.</translation>
  </message>
  <message>
   <source>The raster {name!r} has no cells of its own. Choose a raster file.</source>
   <translation>El ráster {name!r} no tiene celdas propias. Elija un archivo ráster.</translation>
  </message>
  <message>
   <source>TEMPLATE is rotated, mirrored or bent by control points, so its grid cannot be copied. The raster has north up, on the cells that QGIS shows for it. To compare cell by cell, warp the template first.</source>
   <translation>TEMPLATE está girado, reflejado o deformado por puntos de control, y su malla no se puede copiar. El ráster tiene el norte arriba, en las celdas que QGIS muestra para él. Para comparar celda a celda, reproyecte antes la plantilla.</translation>
  </message>
  <message>
   <source>TEMPLATE has south up, and that order cannot be copied. The raster has the same cells, with north up.</source>
   <translation>TEMPLATE tiene el sur arriba, y ese orden no se puede copiar. El ráster tiene las mismas celdas, con el norte arriba.</translation>
  </message>
  <message>
   <source>EXTENT is not in degrees, as the raster is. Name its CRS, as in 0,9,0,9 [EPSG:32633].</source>
   <translation>EXTENT no está en grados, como el ráster. Indique su SRC, como en 0,9,0,9 [EPSG:32633].</translation>
  </message>
  <message>
   <source>PIXEL_SIZE={size:g} must be above zero. Leave it blank to have one chosen.</source>
   <translation>PIXEL_SIZE={size:g} debe ser mayor que cero. Déjelo en blanco para que se elija.</translation>
  </message>
  <message>
   <source>PIXEL_SIZE={size:g} is in degrees, as the layer is, and the map is only {longer_side:.2g} degrees across. Give it in degrees. For metres, set PIXEL_UNIT=metres or a projected TARGET_CRS.</source>
   <translation>PIXEL_SIZE={size:g} está en grados, como la capa, y el mapa mide solo {longer_side:.2g} grados de lado. Indíquelo en grados. Para metros, defina PIXEL_UNIT=metres o un TARGET_CRS proyectado.</translation>
  </message>
  <message>
   <source>The raster would have {columns:,.0f} by {rows:,.0f} cells. The limit is {most_cells:,} in all and {most_along:,} along a side. Raise PIXEL_SIZE or shrink EXTENT.</source>
   <translation>El ráster tendría {columns:,.0f} por {rows:,.0f} celdas. El límite es de {most_cells:,} en total y {most_along:,} por lado. Aumente PIXEL_SIZE o reduzca EXTENT.</translation>
  </message>
  <message>
   <source>The points lie near {here}, which is outside the area of use of {crs}. Check CRS, X_FIELD and Y_FIELD.</source>
   <translation>Los puntos están cerca de {here}, fuera del área de uso de {crs}. Compruebe CRS, X_FIELD e Y_FIELD.</translation>
  </message>
  <message>
   <source>The points lie near {here}, which is outside the area of use of {crs}. With the northing and the easting swapped, they would lie inside it, near {there}. If so, swap X_FIELD and Y_FIELD.</source>
   <translation>Los puntos están cerca de {here}, fuera del área de uso de {crs}. Con las coordenadas norte y este intercambiadas, quedarían dentro, cerca de {there}. Si es así, intercambie X_FIELD e Y_FIELD.</translation>
  </message>
  <message>
   <source>In {crs}, X is often the northing. Here {x!r} was taken as the easting, which puts the points near {here}. If they belong near {there}, swap the two: set X_FIELD to {y!r} and Y_FIELD to {x!r}.</source>
   <translation>En {crs}, X suele ser la coordenada norte. Aquí {x!r} se tomó como la este, lo que pone los puntos cerca de {here}. Si su lugar está cerca de {there}, intercámbielas: defina X_FIELD como {y!r} e Y_FIELD como {x!r}.</translation>
  </message>
  <message>
   <source>The column {name!r} puts {count:,} rows in UTM zone {zone}, so they were transformed to {crs}. If it is no UTM zone, rename it.</source>
   <translation>La columna {name!r} pone {count:,} filas en la zona UTM {zone}, así que se transformaron a {crs}. Si no es una zona UTM, cámbiele el nombre.</translation>
  </message>
  <message>
   <source>{name} cannot be transformed to {crs}. Check its CRS.</source>
   <translation>No se puede transformar {name} a {crs}. Compruebe su SRC.</translation>
  </message>
  <message>
   <source>{name} has no polygons. Choose a polygon layer, or leave it blank.</source>
   <translation>{name} no tiene polígonos. Elija una capa de polígonos, o déjelo en blanco.</translation>
  </message>
  <message>
   <source>In {name}, {named_features} cannot be transformed to {crs}, and cannot be used.</source>
   <translation>En {name}, no se puede transformar a {crs}, ni usar: {named_features}.</translation>
  </message>
  <message>
   <source>In {name}, the geometry of {named_features} is invalid. A repaired copy was used.</source>
   <translation>En {name}, la geometría no es válida: {named_features}. Se usó una copia reparada.</translation>
  </message>
  <message>
   <source>features {ids} and {more:,} more</source>
   <translation>objetos {ids} y {more:,} más</translation>
  </message>
  <message>
   <source>features {ids}</source>
   <translation>objetos {ids}</translation>
  </message>
  <message>
   <source>feature {ids}</source>
   <translation>objeto {ids}</translation>
  </message>
  <message>
   <source>{subject} is not a raster file. Export it as a GeoTIFF first.</source>
   <translation>{subject} no es un archivo ráster. Expórtelo antes como GeoTIFF.</translation>
  </message>
  <message>
   <source>BAND={number} does not exist. Choose one from 1 to {rastercount}.</source>
   <translation>BAND={number} no existe. Elija una de 1 a {rastercount}.</translation>
  </message>
  <message>
   <source>{subject} holds complex numbers. Save its real and imaginary parts separately.</source>
   <translation>{subject} contiene números complejos. Guarde por separado sus partes real e imaginaria.</translation>
  </message>
  <message>
   <source>{subject} cannot be read to its end. It is damaged; get a new copy.</source>
   <translation>No se puede leer hasta el final: {subject}. El archivo está dañado; consiga una copia nueva.</translation>
  </message>
  <message>
   <source>The covariate {name!r}</source>
   <translation>La covariable {name!r}</translation>
  </message>
  <message>
   <source>{subject} can be read in two ways: in {doubtful!r}, the day or the month may come first. Set DATE_ORDER to day_first or month_first.</source>
   <translation>{subject} admite dos lecturas: en {doubtful!r}, puede ir primero el día o el mes. Defina DATE_ORDER como day_first o month_first.</translation>
  </message>
  <message>
   <source>Convert it to numbers first, with the field calculator.</source>
   <translation>Conviértalo antes en números, con la calculadora de campos.</translation>
  </message>
  <message>
   <source>{subject} can be read in two ways: {text!r} may be {point:g} or {comma:g}. {cure}</source>
   <translation>{subject} admite dos lecturas: {text!r} puede ser {point:g} o {comma:g}. {cure}</translation>
  </message>
  <message>
   <source>{subject} can be read in two ways: {text!r} may be {point:g} or {comma:g}. It was read as {point:g}. If that is wrong: {cure}</source>
   <translation>{subject} admite dos lecturas: {text!r} puede ser {point:g} o {comma:g}. Se leyó como {point:g}. Si no es correcto: {cure}</translation>
  </message>
  <message>
   <source>Set DECIMAL_MARK to point or comma.</source>
   <translation>Defina DECIMAL_MARK como point o comma.</translation>
  </message>
  <message>
   <source>Column {name!r}</source>
   <translation>La columna {name!r}</translation>
  </message>
  <message>
   <source>{subject} can be read in two ways. As the others have a decimal {own}, {doubtful!r} was read as {number:g}. If that is wrong: Set DECIMAL_MARK to point or comma.</source>
   <translation>{subject} admite dos lecturas. Como las demás usan {own} decimal, {doubtful!r} se leyó como {number:g}. Si no es correcto, defina DECIMAL_MARK como point o comma.</translation>
  </message>
  <message>
   <source>{subject} was read as a spreadsheet's date numbers, so {text} is {moment:%Y-%m-%d}. If they are none, rename it.</source>
   <translation>{subject} se leyó como números de fecha de hoja de cálculo, así que {text} es {moment:%Y-%m-%d}. Si no son fechas, cámbiele el nombre.</translation>
  </message>
  <message>
   <source>{cause} Until then it stays text.</source>
   <translation>{cause} Hasta entonces sigue siendo texto.</translation>
  </message>
  <message>
   <source>The coordinates were taken from {x!r} and {y!r}. If those are no places, set X_FIELD and Y_FIELD.</source>
   <translation>Las coordenadas se tomaron de {x!r} y {y!r}. Si no son posiciones, defina X_FIELD e Y_FIELD.</translation>
  </message>
  <message>
   <source>The coordinates were taken from {x!r} and {y!r}. To use {other_x!r} and {other_y!r}, set X_FIELD and Y_FIELD.</source>
   <translation>Las coordenadas se tomaron de {x!r} y {y!r}. Para usar {other_x!r} y {other_y!r}, defina X_FIELD e Y_FIELD.</translation>
  </message>
  <message>
   <source>The table has no column {given!r}. Choose one as {parameter}: {names}.</source>
   <translation>La tabla no tiene la columna {given!r}. Elija una como {parameter}: {names}.</translation>
  </message>
  <message>
   <source>INPUT is not a text table or a workbook. Save a spreadsheet as CSV or XLSX, unpack an archive, or open a GIS file as a layer.</source>
   <translation>INPUT no es una tabla de texto ni un libro de cálculo. Guarde una hoja como CSV o XLSX, descomprima un archivo comprimido, o abra un archivo de SIG como capa.</translation>
  </message>
  <message>
   <source>ENCODING={encoding!r} is not known. Give one such as utf-8, cp1250 or cp1251.</source>
   <translation>ENCODING={encoding!r} es desconocido. Indique uno como utf-8, cp1250 o cp1251.</translation>
  </message>
  <message>
   <source>INPUT is damaged, or is not in {encoding}. Set ENCODING, or save it again.</source>
   <translation>INPUT está dañado, o no está en {encoding}. Defina ENCODING, o guárdelo de nuevo.</translation>
  </message>
  <message>
   <source>The file does not say its encoding, and was read as Western European, which gives {word!r}. If that is wrong, set ENCODING, such as to cp1250 or cp1251. Numbers are not affected.</source>
   <translation>El archivo no indica su codificación, y se leyó como Europa occidental, lo que da {word!r}. Si no es correcto, defina ENCODING, por ejemplo como cp1250 o cp1251. Los números no se ven afectados.</translation>
  </message>
  <message>
   <source>The coordinates were read as degrees and minutes in one number, as NMEA has them, so {example:.10g} is {unpacked:.6f}°. If they are on a map grid, set CRS.</source>
   <translation>Las coordenadas se leyeron como grados y minutos en un solo número, como en NMEA, así que {example:.10g} es {unpacked:.6f}°. Si son coordenadas proyectadas, defina CRS.</translation>
  </message>
  <message>
   <source>Every coordinate is a whole degree. If the minutes have columns of their own, put each directly after its degrees, with a name such as Lat_min.</source>
   <translation>Todas las coordenadas son grados enteros. Si los minutos tienen columnas propias, ponga cada una justo tras sus grados, con un nombre como Lat_min.</translation>
  </message>
  <message>
   <source>Column {name!r} holds {text!r}, which is no number of minutes. Mend or remove that row.</source>
   <translation>La columna {name!r} contiene {text!r}, que no es un número de minutos. Corrija o quite esa fila.</translation>
  </message>
  <message>
   <source>Column {name!r} holds {text!r}, which is no number of seconds. Mend or remove that row.</source>
   <translation>La columna {name!r} contiene {text!r}, que no es un número de segundos. Corrija o quite esa fila.</translation>
  </message>
  <message>
   <source>Column {name!r} was taken to count west or south, so the signs of its numbers were reversed. If they are right as they stand, take the hemisphere out of its name.</source>
   <translation>Se supuso que la columna {name!r} cuenta hacia el oeste o el sur, y se invirtieron los signos de sus números. Si son correctos tal cual, quite el hemisferio de su nombre.</translation>
  </message>
  <message>
   <source>INPUT has no rows with two numbers that could be coordinates. Check the file, or set DELIMITER.</source>
   <translation>INPUT no tiene filas con dos números que puedan ser coordenadas. Compruebe el archivo, o defina DELIMITER.</translation>
  </message>
  <message>
   <source>Line {number:,} opens a quotation mark that is not closed. Mend that line.</source>
   <translation>La línea {number:,} abre unas comillas que no se cierran. Corrija esa línea.</translation>
  </message>
  <message>
   <source>Set X_FIELD and Y_FIELD</source>
   <translation>Defina X_FIELD e Y_FIELD</translation>
  </message>
  <message>
   <source>Give both X_FIELD and Y_FIELD, or leave both blank to have them recognised.</source>
   <translation>Indique X_FIELD e Y_FIELD, o deje ambos en blanco para que se reconozcan.</translation>
  </message>
  <message>
   <source>The table has {width:,} columns, and the limit is {most_columns:,}. Remove some.</source>
   <translation>La tabla tiene {width:,} columnas, y el límite es {most_columns:,}. Quite algunas.</translation>
  </message>
  <message>
   <source> Line {skipped:,} begins with {other_skipped}.</source>
   <translation> La línea {skipped:,} empieza por {other_skipped}.</translation>
  </message>
  <message>
   <source>No row has plain numbers or degrees as {header!r} and {other_header!r}.{example} Set X_FIELD and Y_FIELD.</source>
   <translation>Ninguna fila tiene números corrientes o grados en {header!r} y {other_header!r}.{example} Defina X_FIELD e Y_FIELD.</translation>
  </message>
  <message>
   <source>Skipped {count:,} rows that lack a coordinate or a cell. The first is line {skipped:,}: {other_skipped}.</source>
   <translation>Se omitieron {count:,} filas a las que falta una coordenada o una celda. La primera es la línea {skipped:,}: {other_skipped}.</translation>
  </message>
  <message>
   <source>A coordinate is too large to be a number. Mend it. Or: Set X_FIELD and Y_FIELD.</source>
   <translation>Una coordenada es demasiado grande para ser un número. Corríjala, o defina X_FIELD e Y_FIELD.</translation>
  </message>
  <message>
   <source>Read {count:,} points, with {names!r} as x and {other_names!r} as y.</source>
   <translation>Se leyeron {count:,} puntos, con {names!r} como x y {other_names!r} como y.</translation>
  </message>
  <message>
   <source>Skipped {count:,} rows that sum up the others, such as {rows}. If they are real points, give them other labels.</source>
   <translation>Se omitieron {count:,} filas que resumen las demás, como {rows}. Si son puntos reales, deles otras etiquetas.</translation>
  </message>
  <message>
   <source>INPUT holds shapes such as {sample!r}, not points. Open it as a layer, and use 'Centroids'.</source>
   <translation>INPUT contiene formas como {sample!r}, no puntos. Ábralo como capa, y use 'Centroides'.</translation>
  </message>
  <message>
   <source>X_FIELD and Y_FIELD name the same column. Choose two.</source>
   <translation>X_FIELD e Y_FIELD indican la misma columna. Elija dos.</translation>
  </message>
  <message>
   <source>No columns are named like coordinates. Set X_FIELD and Y_FIELD to two of: {header}.</source>
   <translation>Ninguna columna tiene nombre de coordenada. Defina X_FIELD e Y_FIELD como dos de estas: {header}.</translation>
  </message>
  <message>
   <source>The table has no header, and its first column may be a name or a coordinate. Set X_FIELD and Y_FIELD to the numbers of two of its {width} columns.</source>
   <translation>La tabla no tiene encabezado, y su primera columna puede ser un nombre o una coordenada. Defina X_FIELD e Y_FIELD como los números de dos de sus {width} columnas.</translation>
  </message>
  <message>
   <source>The table has no header, so its first two columns were taken as x and y. If not: Set X_FIELD and Y_FIELD.</source>
   <translation>La tabla no tiene encabezado, así que sus dos primeras columnas se tomaron como x e y. Si no lo son, defina X_FIELD e Y_FIELD.</translation>
  </message>
  <message>
   <source>Line {number:,} has {count} cells, and the table has {width} columns. If its numbers or its text hold a {delimiter}, put them in quotation marks. Or set DELIMITER.</source>
   <translation>La línea {number:,} tiene {count} celdas, y la tabla tiene {width} columnas. Si sus números o textos contienen el delimitador ({delimiter}), póngalos entre comillas. O defina DELIMITER.</translation>
  </message>
  <message>
   <source>These hidden sheets were not read: {names}.</source>
   <translation>No se leyeron estas hojas ocultas: {names}.</translation>
  </message>
  <message>
   <source>INPUT cannot be opened as a workbook. It may be damaged or have a password. Save it again, as XLSX or CSV.</source>
   <translation>No se puede abrir INPUT como libro de cálculo. Puede estar dañado o tener contraseña. Guárdelo de nuevo, como XLSX o CSV.</translation>
  </message>
  <message>
   <source>The workbook has no sheet {wanted!r}. Choose one as SHEET: {names}.</source>
   <translation>El libro no tiene la hoja {wanted!r}. Elija una como SHEET: {names}.</translation>
  </message>
  <message>
   <source>Reading the sheet {name!r}</source>
   <translation>La lectura de la hoja {name!r}</translation>
  </message>
  <message>
   <source>Use this when you have a point layer and want a map of one of its fields. It is the place to start, and needs no settings.
You get the map, its standard error, and a report that says how far to trust it.
It fits the variogram, tries transforms for skewed values, makes the error larger where the ground is hard to predict, and leaves out what lies far from the points. Each choice is kept only if it predicts your own points better.
Give a threshold to map the probability of exceeding it. Under the advanced parameters you can give rasters that explain the values (covariates), or shores and faults that the map must go around (barriers).</source>
   <translation>Úselo cuando tenga una capa de puntos y quiera un mapa de uno de sus campos. Es el punto de partida, y no necesita ajustes.
Obtiene el mapa, su error estándar y un informe que dice hasta dónde confiar en él.
Ajusta el variograma, prueba transformaciones para valores asimétricos, aumenta el error donde el terreno es difícil de predecir, y excluye lo que queda lejos de los puntos. Cada elección se conserva solo si predice mejor sus propios puntos.
Indique un umbral para cartografiar la probabilidad de superarlo. En los parámetros avanzados puede indicar rásteres que expliquen los valores (covariables), u orillas y fallas que el mapa debe rodear (barreras).</translation>
  </message>
  <message>
   <source>Check this installation</source>
   <translation>Comprobar esta instalación</translation>
  </message>
  <message>
   <source>Use this after installing, or when something goes wrong. It lists the versions of all that Fast Kriging stands on, and compares each way of solving with a plain dense solve.
If something goes wrong, paste the text from the log into your bug report. It holds none of your data. With the accelerator, the first check takes a minute or two, as it compiles every method.</source>
   <translation>Úselo tras instalar, o cuando algo falle. Enumera las versiones de todo aquello de lo que depende Fast Kriging, y compara cada modo de resolver con una solución densa simple.
Si algo falla, pegue el texto del registro en su informe de error. No contiene datos suyos. Con el acelerador, la primera comprobación tarda uno o dos minutos, pues compila todos los métodos.</translation>
  </message>
  <message>
   <source>Every check passed</source>
   <translation>Todas las comprobaciones se superaron</translation>
  </message>
  <message>
   <source>Text for a bug report</source>
   <translation>Texto para un informe de error</translation>
  </message>
  <message>
   <source>Class kriging</source>
   <translation>Kriging de clases</translation>
  </message>
  <message>
   <source>Use this to map classes, such as soil or rock types, from points that each have one. The field may hold text or codes.
Each cell gets its likeliest class. Ask for the probabilities too, to see where that is little more than a guess.</source>
   <translation>Úselo para cartografiar clases, como tipos de suelo o de roca, a partir de puntos que tienen una cada uno. El campo puede contener texto o códigos.
Cada celda recibe su clase más probable. Pida también las probabilidades, para ver dónde eso es poco más que una conjetura.</translation>
  </message>
  <message>
   <source>Class field</source>
   <translation>Campo de clase</translation>
  </message>
  <message>
   <source>Text or codes, of up to 50 classes.</source>
   <translation>Texto o códigos, de hasta 50 clases.</translation>
  </message>
  <message>
   <source>Code to skip</source>
   <translation>Código que se omite</translation>
  </message>
  <message>
   <source>A code for a missing class, such as -9999. Blank: none.</source>
   <translation>Un código de clase ausente, como -9999. En blanco: ninguno.</translation>
  </message>
  <message>
   <source>Likeliest class</source>
   <translation>Clase más probable</translation>
  </message>
  <message>
   <source>Probabilities</source>
   <translation>Probabilidades</translation>
  </message>
  <message>
   <source>A band for each class. They add up to 1.</source>
   <translation>Una banda por clase. Suman 1.</translation>
  </message>
  <message>
   <source>Clean yield data</source>
   <translation>Limpiar datos de rendimiento</translation>
  </message>
  <message>
   <source>Use this on a yield monitor's log before you map it. It removes yields of zero or less, points where the machine had slowed or stopped, and spikes.
Stops can only be found if the points are in the order in which they were logged.</source>
   <translation>Úselo con el registro de un monitor de rendimiento antes de cartografiarlo. Quita los rendimientos de cero o menos, los puntos en que la máquina frenó o se detuvo, y los picos.
Las paradas solo se pueden encontrar si los puntos están en el orden en que se registraron.</translation>
  </message>
  <message>
   <source>Yield field</source>
   <translation>Campo de rendimiento</translation>
  </message>
  <message>
   <source>The yield at each point.</source>
   <translation>El rendimiento en cada punto.</translation>
  </message>
  <message>
   <source>Which harvester logged each row. Their yields are then levelled against each other. Blank: one.</source>
   <translation>Qué cosechadora registró cada fila. Sus rendimientos se nivelan entonces entre sí. En blanco: una sola.</translation>
  </message>
  <message>
   <source>Machine field</source>
   <translation>Campo de la máquina</translation>
  </message>
  <message>
   <source>Clean points</source>
   <translation>Puntos limpios</translation>
  </message>
  <message>
   <source>The points that were kept, with all their fields.</source>
   <translation>Los puntos conservados, con todos sus campos.</translation>
  </message>
  <message>
   <source>Points kept</source>
   <translation>Puntos conservados</translation>
  </message>
  <message>
   <source>Points removed</source>
   <translation>Puntos quitados</translation>
  </message>
  <message>
   <source>Cokriging</source>
   <translation>Cokriging</translation>
  </message>
  <message>
   <source>Leave them out, or give the secondaries to another algorithm as COVARIATES.</source>
   <translation>Prescinda de ellas, o indique las secundarias como COVARIATES en otro algoritmo.</translation>
  </message>
  <message>
   <source>Use this when your value is expensive to measure, and a cheap one that follows it is known at more places. The other variables may be fields, another point layer, or a raster.
It helps where the other variables were measured at more places, and follow the value. How they follow it is fitted for you, and one that does not is ignored. The report says what was gained over kriging alone.
For skewed values, set the transform to auto.</source>
   <translation>Úselo cuando su valor sea caro de medir, y otro barato que lo sigue se conozca en más lugares. Las otras variables pueden ser campos, otra capa de puntos o un ráster.
Ayuda cuando las otras variables se midieron en más lugares y siguen al valor. El modo en que lo siguen se ajusta por usted, y la que no lo sigue se ignora. El informe dice qué se ganó frente al kriging solo.
Para valores asimétricos, elija la transformación automática.</translation>
  </message>
  <message>
   <source>Cokriging needs another variable. Give SECONDARY_FIELDS, SECONDARY or SECONDARY_RASTER.</source>
   <translation>El cokriging necesita otra variable. Indique SECONDARY_FIELDS, SECONDARY o SECONDARY_RASTER.</translation>
  </message>
  <message>
   <source>Compare interpolation methods</source>
   <translation>Comparar métodos de interpolación</translation>
  </message>
  <message>
   <source>Use this to see whether kriging maps your points better than inverse distance weighting (IDW), triangles (TIN), a spline or the nearest point. Each method predicts the same hidden points.
The table ranks the methods by their RMSE, and says which are worse than the best by more than chance. IDW gets the power that suits your data best. The report shows all the maps on one colour scale.</source>
   <translation>Úselo para ver si el kriging cartografía sus puntos mejor que la distancia inversa (IDW), los triángulos (TIN), un spline o el punto más cercano. Cada método predice los mismos puntos ocultados.
La tabla ordena los métodos por su RMSE, y dice cuáles son peores que el mejor más allá del azar. IDW recibe la potencia que mejor conviene a sus datos. El informe muestra todos los mapas en la misma escala de colores.</translation>
  </message>
  <message>
   <source>Polygons. The report's maps show the ground inside them.</source>
   <translation>Polígonos. Los mapas del informe muestran el terreno dentro de ellos.</translation>
  </message>
  <message>
   <source>A row for each method, the best first, with its rmse, mae, mean_error and is_clearly_worse.</source>
   <translation>Una fila por método, el mejor primero, con rmse, mae, mean_error e is_clearly_worse.</translation>
  </message>
  <message>
   <source>Scores of the methods</source>
   <translation>Indicadores de los métodos</translation>
  </message>
  <message>
   <source>The method with the least RMSE</source>
   <translation>El método con el menor RMSE</translation>
  </message>
  <message>
   <source>{subject}, methods</source>
   <translation>{subject}, métodos</translation>
  </message>
  <message>
   <source>Contour map</source>
   <translation>Mapa de curvas de nivel</translation>
  </message>
  <message>
   <source>Use this to turn any raster into a contour map that is ready to print. It makes smooth, labelled lines at round levels, filled bands with their hectares, and arrows that point downhill.
Give the raster's standard error too, and a line is dashed where the data do not fix it. That is where the error is more than half the interval between the levels.</source>
   <translation>Úselo para convertir cualquier ráster en un mapa de curvas de nivel (isolíneas) listo para imprimir. Hace líneas suaves y etiquetadas en niveles redondos, franjas rellenas con sus hectáreas, y flechas que apuntan cuesta abajo.
Indique también el error estándar del ráster, y la línea será discontinua donde los datos no la determinen. Eso ocurre donde el error supera la mitad del intervalo entre los niveles.</translation>
  </message>
  <message>
   <source>Band</source>
   <translation>Banda</translation>
  </message>
  <message>
   <source>A raster file.</source>
   <translation>Un archivo ráster.</translation>
  </message>
  <message>
   <source>Blank: the first.</source>
   <translation>En blanco: la primera.</translation>
  </message>
  <message>
   <source>Interval</source>
   <translation>Intervalo</translation>
  </message>
  <message>
   <source>The step between two levels. Blank: about ten round levels.</source>
   <translation>El paso entre dos niveles. En blanco: unos diez niveles redondos.</translation>
  </message>
  <message>
   <source>Or a list of levels</source>
   <translation>O una lista de niveles</translation>
  </message>
  <message>
   <source>Such as 1,2,5,10.</source>
   <translation>Como 1,2,5,10.</translation>
  </message>
  <message>
   <source>The map's standard error. Blank: every line is solid.</source>
   <translation>El error estándar del mapa. En blanco: todas las líneas son continuas.</translation>
  </message>
  <message>
   <source>Lines with level, is_index and is_certain.</source>
   <translation>Líneas con level, is_index e is_certain.</translation>
  </message>
  <message>
   <source>Filled bands</source>
   <translation>Franjas rellenas</translation>
  </message>
  <message>
   <source>Polygons with low, high and hectares.</source>
   <translation>Polígonos con low, high y hectares.</translation>
  </message>
  <message>
   <source>Arrows downhill</source>
   <translation>Flechas de descenso</translation>
  </message>
  <message>
   <source>Points with the azimuth downhill, from the grid's north, and the gradient.</source>
   <translation>Puntos con el acimut de descenso, desde el norte de la cuadrícula, y el gradiente.</translation>
  </message>
  <message>
   <source>Root mean square error</source>
   <translation>Raíz del error cuadrático medio</translation>
  </message>
  <message>
   <source>Mean of observed less predicted</source>
   <translation>Media de lo observado menos lo predicho</translation>
  </message>
  <message>
   <source>Share of points inside their 95% intervals</source>
   <translation>Proporción de puntos dentro de sus intervalos del 95%</translation>
  </message>
  <message>
   <source>Continuous ranked probability score</source>
   <translation>Puntuación continua de probabilidad ordenada</translation>
  </message>
  <message>
   <source>Use this to learn how good a map will be, or to find mistakes in the data. It predicts each point as if it had not been measured.
RMSE is the typical error, and lower is better. COVERAGE_95 should be near 0.95, or the standard errors cannot be trusted. CRPS scores both at once, and lower is better. In the result, a z_score beyond 4 or -4 marks a point to check for a mistake.
If the points lie in tracks or clusters, their close neighbours flatter the map. Tick the map's distances to see how it does between them, or give folds and spatial blocks for wider gaps.</source>
   <translation>Úselo para saber qué calidad tendrá un mapa, o para hallar equivocaciones en los datos. Predice cada punto como si no se hubiera medido.
El RMSE es el error típico, y menos es mejor. COVERAGE_95 debería estar cerca de 0.95, o los errores estándar no son fiables. El CRPS evalúa ambos a la vez, y menos es mejor. En el resultado, un z_score más allá de 4 o -4 marca un punto en el que buscar una equivocación.
Si los puntos están en líneas o grupos, sus vecinos cercanos hacen que el mapa parezca mejor. Marque las distancias del mapa para ver cómo se comporta entre ellos, o indique particiones y bloques espaciales para huecos mayores.</translation>
  </message>
  <message>
   <source>Number of folds</source>
   <translation>Número de particiones</translation>
  </message>
  <message>
   <source>The points are split into so many parts, from 2 to 100, and each is predicted from the others. Blank: leave one out.</source>
   <translation>Los puntos se dividen en ese número de partes, de 2 a 100, y cada una se predice con las demás. En blanco: dejar uno fuera.</translation>
  </message>
  <message>
   <source>Make the folds of compact areas, not of scattered points. It needs a number of folds.</source>
   <translation>Formar las particiones con áreas compactas, no con puntos dispersos. Necesita un número de particiones.</translation>
  </message>
  <message>
   <source>Folds are spatial blocks</source>
   <translation>Las particiones son bloques espaciales</translation>
  </message>
  <message>
   <source>Hide each point's closest neighbours too, so that it is as far from the others as a map's cells are. Of more than 3,000 sites, so many are predicted. It takes no folds.</source>
   <translation>Ocultar también los vecinos más cercanos de cada punto, para que quede tan lejos de los demás como las celdas de un mapa. Si hay más de 3000 sitios, solo se predice esa cantidad. No admite particiones.</translation>
  </message>
  <message>
   <source>Predict at the map's distances</source>
   <translation>Predecir a las distancias del mapa</translation>
  </message>
  <message>
   <source>The points with observed, prediction, standard_error, residual and z_score.</source>
   <translation>Los puntos con observed, prediction, standard_error, residual y z_score.</translation>
  </message>
  <message>
   <source>Validated points</source>
   <translation>Puntos validados</translation>
  </message>
  <message>
   <source>Root mean square error of lines that are held out whole</source>
   <translation>Raíz del error cuadrático medio de líneas ocultadas enteras</translation>
  </message>
  <message>
   <source>SPATIAL_BLOCKS needs FOLDS. Give a number of folds, such as 10.</source>
   <translation>SPATIAL_BLOCKS necesita FOLDS. Indique un número de particiones, como 10.</translation>
  </message>
  <message>
   <source>{subject}, validated</source>
   <translation>{subject}, validación</translation>
  </message>
  <message>
   <source>Fill gaps in a raster</source>
   <translation>Rellenar huecos de un ráster</translation>
  </message>
  <message>
   <source>Use this on a raster with empty cells, such as cloud holes or voids in a terrain model. It fills them by kriging, and the other cells keep their values exactly.
Ask for the standard error to see how far off the filled cells may be. It is zero in the others. If some empty cells should stay empty, such as the sea, fill only the inner gaps or give a mask.</source>
   <translation>Úselo con un ráster con celdas vacías, como agujeros de nubes o vacíos en un modelo del terreno. Las rellena por kriging, y las demás celdas conservan exactamente sus valores.
Pida el error estándar para ver cuánto pueden errar las celdas rellenadas. Es cero en las demás. Si algunas celdas vacías deben seguir vacías, como el mar, rellene solo los huecos interiores o indique una máscara.</translation>
  </message>
  <message>
   <source>Raster with gaps</source>
   <translation>Ráster con huecos</translation>
  </message>
  <message>
   <source>A raster file. Its gaps are the cells that are NoData or NaN.</source>
   <translation>Un archivo ráster. Sus huecos son las celdas NoData o NaN.</translation>
  </message>
  <message>
   <source>The band to fill. Blank: the first.</source>
   <translation>La banda que se rellena. En blanco: la primera.</translation>
  </message>
  <message>
   <source>Inner gaps are those that do not touch the raster's edge. The others, such as a sea, stay empty.</source>
   <translation>Los huecos interiores son los que no tocan el borde del ráster. Los demás, como un mar, siguen vacíos.</translation>
  </message>
  <message>
   <source>Gaps to fill</source>
   <translation>Huecos que se rellenan</translation>
  </message>
  <message>
   <source>Polygons. Gaps outside them stay empty.</source>
   <translation>Polígonos. Los huecos fuera de ellos siguen vacíos.</translation>
  </message>
  <message>
   <source>Filled raster</source>
   <translation>Ráster rellenado</translation>
  </message>
  <message>
   <source>Fit variogram</source>
   <translation>Ajustar variograma</translation>
  </message>
  <message>
   <source>Use this to look at the variogram, or to fit one model for many maps. It returns the model as text, which any kriging algorithm takes as its variogram.
The nugget is the noise in a measurement. The range is the distance beyond which points tell nothing about each other. The sill is how much the values vary apart from the noise.
The table holds the empirical variogram, for plotting. The model is fitted to the points themselves, so the cut-off and the lag do not change it. The report draws both.</source>
   <translation>Úselo para ver el variograma, o para ajustar un solo modelo para muchos mapas. Devuelve el modelo como texto, que cualquier algoritmo de kriging acepta como variograma.
El efecto pepita es el ruido de una medición. El alcance es la distancia más allá de la cual los puntos no dicen nada unos de otros. La meseta es cuánto varían los valores, aparte del ruido.
La tabla contiene el variograma experimental, para gráficos. El modelo se ajusta a los propios puntos, así que la distancia máxima y el paso no lo cambian. El informe dibuja ambos.</translation>
  </message>
  <message>
   <source>The longest distance in the table: above zero. Blank: a third of the diagonal.</source>
   <translation>La mayor distancia de la tabla: mayor que cero. En blanco: un tercio de la diagonal.</translation>
  </message>
  <message>
   <source>Lag</source>
   <translation>Paso</translation>
  </message>
  <message>
   <source>The width of the table's bins: above zero. Blank: a fifteenth of the cut-off.</source>
   <translation>El ancho de las clases de la tabla: mayor que cero. En blanco: un quinceavo de la distancia máxima.</translation>
  </message>
  <message>
   <source>Empirical variogram</source>
   <translation>Variograma experimental</translation>
  </message>
  <message>
   <source>A table of distance, semivariance and pairs.</source>
   <translation>Una tabla con distance, semivariance y pairs.</translation>
  </message>
  <message>
   <source>The table has the pairs of a random sample of {sample:,} sites.</source>
   <translation>La tabla tiene los pares de una muestra aleatoria de {sample:,} sitios.</translation>
  </message>
  <message>
   <source>The variogram is {variogram}</source>
   <translation>El variograma es {variogram}</translation>
  </message>
  <message>
   <source>{subject}, variogram</source>
   <translation>{subject}, variograma</translation>
  </message>
  <message>
   <source>Import points</source>
   <translation>Importar puntos</translation>
  </message>
  <message>
   <source>Use this when your measurements are in a table and not yet in a layer. It makes points from a CSV file, an XYZ file from an instrument, or an XLSX or ODS workbook.
The encoding, the delimiter, the decimal mark, the dates, any title and the coordinate columns are recognised. Where the file can be read in two ways, the log says so and names the setting that settles it.
The columns of a table without a header are named field_1, field_2 and so on.</source>
   <translation>Úselo cuando sus mediciones estén en una tabla, y aún no en una capa. Crea puntos a partir de un archivo CSV, un archivo XYZ de un instrumento, o un libro XLSX u ODS.
Se reconocen la codificación, el delimitador, el separador decimal, las fechas, un título y las columnas de coordenadas. Cuando el archivo admite dos lecturas, el registro lo dice e indica el ajuste que lo decide.
Las columnas de una tabla sin encabezado se llaman field_1, field_2, etc.</translation>
  </message>
  <message>
   <source>Table</source>
   <translation>Tabla</translation>
  </message>
  <message>
   <source>A text file or a workbook, with a row for each point.</source>
   <translation>Un archivo de texto o un libro de cálculo, con una fila por punto.</translation>
  </message>
  <message>
   <source>The name of a workbook's sheet, or its number from 1. Blank: the first with coordinates.</source>
   <translation>El nombre de una hoja, o su número desde 1. En blanco: la primera con coordenadas.</translation>
  </message>
  <message>
   <source>Sheet</source>
   <translation>Hoja</translation>
  </message>
  <message>
   <source>X column</source>
   <translation>Columna X</translation>
  </message>
  <message>
   <source>The name of the column with the longitude or easting, or its number from 1. Blank: recognised.</source>
   <translation>El nombre de la columna con la longitud o la coordenada este, o su número desde 1. En blanco: se reconoce.</translation>
  </message>
  <message>
   <source>Y column</source>
   <translation>Columna Y</translation>
  </message>
  <message>
   <source>The name of the column with the latitude or northing, or its number from 1. Blank: recognised.</source>
   <translation>El nombre de la columna con la latitud o la coordenada norte, o su número desde 1. En blanco: se reconoce.</translation>
  </message>
  <message>
   <source>CRS of the coordinates</source>
   <translation>SRC de las coordenadas</translation>
  </message>
  <message>
   <source>Blank: WGS 84 for columns named as longitude and latitude, and else none.</source>
   <translation>En blanco: WGS 84 para columnas con nombres de longitud y latitud, y ninguno en otro caso.</translation>
  </message>
  <message>
   <source>Encoding</source>
   <translation>Codificación</translation>
  </message>
  <message>
   <source>Such as cp1250. Blank: UTF-8, UTF-16 or cp1252.</source>
   <translation>Como cp1250. En blanco: UTF-8, UTF-16 o cp1252.</translation>
  </message>
  <message>
   <source>Delimiter</source>
   <translation>Delimitador</translation>
  </message>
  <message>
   <source>What parts the cells. space stands for any run of spaces and tabs.</source>
   <translation>Lo que separa las celdas. space vale por cualquier serie de espacios y tabuladores.</translation>
  </message>
  <message>
   <source>Decimal mark</source>
   <translation>Separador decimal</translation>
  </message>
  <message>
   <source>How to read the likes of 1,234. auto tells from the other numbers, and says if they leave it open.</source>
   <translation>Cómo leer algo como 1,234. auto lo deduce de los otros números, y avisa si dejan duda.</translation>
  </message>
  <message>
   <source>The rows that have both coordinates, with all their columns.</source>
   <translation>Las filas que tienen ambas coordenadas, con todas sus columnas.</translation>
  </message>
  <message>
   <source>Points imported</source>
   <translation>Puntos importados</translation>
  </message>
  <message>
   <source>Rows skipped</source>
   <translation>Filas omitidas</translation>
  </message>
  <message>
   <source>Indicator kriging</source>
   <translation>Kriging de indicadores</translation>
  </message>
  <message>
   <source>Use this for the probability that the value is above a threshold, such as a legal limit. It suits values with extremes that no transform tames.
Each point counts as 1 if it is above the threshold and as 0 if not, and those are kriged. So extreme values do no harm, but the threshold needs a fair number of points on both sides. The variogram is that of the ones and zeros.</source>
   <translation>Úselo para la probabilidad de que el valor supere un umbral, como un límite legal. Sirve para valores con extremos que ninguna transformación modera.
Cada punto cuenta como 1 si supera el umbral y como 0 si no, y esos números se interpolan. Así los valores extremos no perjudican, pero el umbral necesita bastantes puntos a cada lado. El variograma es el de los unos y ceros.</translation>
  </message>
  <message>
   <source>The map gives the probability of a value above this one.</source>
   <translation>El mapa da la probabilidad de un valor mayor que este.</translation>
  </message>
  <message>
   <source>Probability</source>
   <translation>Probabilidad</translation>
  </message>
  <message>
   <source>Install the accelerator</source>
   <translation>Instalar el acelerador</translation>
  </message>
  <message>
   <source>Use this once if you map large layers, which are several times as quick with the Python package numba. It downloads about 80 MB with pip, and takes a minute or two.
It goes into your QGIS profile, so it needs no administrator's rights and changes nothing in QGIS itself. If it fails or is cancelled, all stays as it was. Run it again after an upgrade of QGIS.</source>
   <translation>Úselo una vez si cartografía capas grandes, que van varias veces más rápido con el paquete de Python numba. Descarga unos 80 MB con pip, y tarda uno o dos minutos.
El paquete va a su perfil de QGIS, así que no necesita derechos de administrador ni cambia el propio QGIS. Si falla o se cancela, todo queda como estaba. Ejecútelo de nuevo tras actualizar QGIS.</translation>
  </message>
  <message>
   <source>Version of numba</source>
   <translation>Versión de numba</translation>
  </message>
  <message>
   <source>Where numba is</source>
   <translation>Dónde está numba</translation>
  </message>
  <message>
   <source>Means and totals for areas</source>
   <translation>Medias y totales por área</translation>
  </message>
  <message>
   <source>Use this when you need a number for each polygon, such as a mean, a total or the hectares above a limit. Each answer comes with its interval.
Choose the points, the field and the zones. Without zones, the answer is for the whole sampled area. The model is chosen as in Automatic kriging.
For a series, such as daily rain in catchments, give the field of dates or several value fields.</source>
   <translation>Úselo cuando necesite un número por polígono, como una media, un total o las hectáreas sobre un límite. Cada respuesta viene con su intervalo.
Elija los puntos, el campo y las zonas. Sin zonas, la respuesta es para toda el área muestreada. El modelo se elige como en Kriging automático.
Para una serie, como la lluvia diaria en cuencas, indique el campo de fechas o varios campos de valor.</translation>
  </message>
  <message>
   <source>Polygons in any CRS, which may overlap. Blank: the sampled area.</source>
   <translation>Polígonos en cualquier SRC, que pueden solaparse. En blanco: el área muestreada.</translation>
  </message>
  <message>
   <source>Zones with answers</source>
   <translation>Zonas con respuestas</translation>
  </message>
  <message>
   <source>The zones with their own fields, and their answers.</source>
   <translation>Las zonas con sus propios campos, y sus respuestas.</translation>
  </message>
  <message>
   <source>Maps of a series that failed</source>
   <translation>Mapas de una serie que fallaron</translation>
  </message>
  <message>
   <source>Krige a series</source>
   <translation>Kriging de una serie</translation>
  </message>
  <message>
   <source>Use this when you have several fields, or one field on many dates, and want a map of each. It can also fill the gaps in the stations' records.
Each map gets its own model, as in Automatic kriging. One that fails is left empty, and the others are made. The table of scores says how good each is.</source>
   <translation>Úselo cuando tenga varios campos, o un campo en muchas fechas, y quiera un mapa de cada uno. También puede rellenar los huecos en las series de las estaciones.
Cada mapa recibe su propio modelo, como en Kriging automático. El que falle queda vacío, y los demás se hacen. La tabla de indicadores dice qué calidad tiene cada uno.</translation>
  </message>
  <message>
   <source>If the value fields are parts of a whole, such as sand, silt and clay of 100. Blank: separate maps.</source>
   <translation>Si los campos de valor son partes de un todo, como arena, limo y arcilla de 100. En blanco: mapas separados.</translation>
  </message>
  <message>
   <source>Total of the parts</source>
   <translation>Total de las partes</translation>
  </message>
  <message>
   <source>Predictions</source>
   <translation>Predicciones</translation>
  </message>
  <message>
   <source>A row for each map, with its model and its validation, or why it failed.</source>
   <translation>Una fila por mapa, con su modelo y su validación, o por qué falló.</translation>
  </message>
  <message>
   <source>A point for each station and map, measured or filled, with its standard error and is_suspect.</source>
   <translation>Un punto por estación y mapa, medido o rellenado, con su error estándar e is_suspect.</translation>
  </message>
  <message>
   <source>Records with their gaps filled</source>
   <translation>Series con sus huecos rellenados</translation>
  </message>
  <message>
   <source>Maps that failed</source>
   <translation>Mapas que fallaron</translation>
  </message>
  <message>
   <source>Krige to points</source>
   <translation>Kriging en puntos</translation>
  </message>
  <message>
   <source>Use this to predict the value at the points of another layer, such as planned wells. It makes no raster.
The result is that layer with two more fields: prediction, and standard_error, which says how far off it may be. A new measurement there would fall within two standard errors about 95 times in 100.
With the settings of Automatic kriging ticked, the results are those of its map.</source>
   <translation>Úselo para predecir el valor en los puntos de otra capa, como pozos previstos. No hace ningún ráster.
El resultado es esa capa con dos campos más: prediction, y standard_error, que dice cuánto puede errar. Una nueva medición allí caería a no más de dos errores estándar unas 95 veces de cada 100.
Con los ajustes de Kriging automático marcados, los resultados son los de su mapa.</translation>
  </message>
  <message>
   <source>Points to predict at</source>
   <translation>Puntos donde predecir</translation>
  </message>
  <message>
   <source>A point layer, in any CRS.</source>
   <translation>Una capa de puntos, en cualquier SRC.</translation>
  </message>
  <message>
   <source>Numeric fields of both layers that the mean follows.</source>
   <translation>Campos numéricos de ambas capas que la media sigue.</translation>
  </message>
  <message>
   <source>The targets with their own fields and the new ones.</source>
   <translation>Los puntos de destino con sus propios campos y los nuevos.</translation>
  </message>
  <message>
   <source>{subject}, predicted</source>
   <translation>{subject}, predicción</translation>
  </message>
  <message>
   <source>3D kriging</source>
   <translation>Kriging 3D</translation>
  </message>
  <message>
   <source>They take points with two coordinates. Map one time or level at a time.</source>
   <translation>Requieren puntos con dos coordenadas. Cartografíe un momento o nivel cada vez.</translation>
  </message>
  <message>
   <source>Use this for boreholes, soundings or any points in 3D. It makes a raster with a band for each depth or height.
Values usually change much faster downwards than sideways, so that axis has a range of its own, which is fitted unless you give it. Each band is labelled with its level.</source>
   <translation>Úselo para sondeos, perfiles o cualesquiera puntos en 3D. Hace un ráster con una banda por profundidad o cota.
Los valores suelen cambiar mucho más deprisa en vertical que en horizontal, así que ese eje tiene un alcance propio, que se ajusta si usted no lo indica. Cada banda se etiqueta con su nivel.</translation>
  </message>
  <message>
   <source>Blank: the measured levels if there are at most 30, and else a tenth of the span.</source>
   <translation>En blanco: los niveles medidos si son como máximo 30 o, si no, un décimo de la amplitud.</translation>
  </message>
  <message>
   <source>Depth or height field</source>
   <translation>Campo de profundidad o cota</translation>
  </message>
  <message>
   <source>Each point's level. Blank: the geometry's Z.</source>
   <translation>El nivel de cada punto. En blanco: la Z de la geometría.</translation>
  </message>
  <message>
   <source>Field of the other end</source>
   <translation>Campo del otro extremo</translation>
  </message>
  <message>
   <source>For samples that reach between two levels. Blank: they are points.</source>
   <translation>Para muestras que van de un nivel a otro. En blanco: son puntos.</translation>
  </message>
  <message>
   <source>Field of the samples' lengths</source>
   <translation>Campo de longitud de las muestras</translation>
  </message>
  <message>
   <source>Each counts by its length. Blank: that between its two levels, or all alike.</source>
   <translation>Cada una cuenta por su longitud. En blanco: la que hay entre sus dos niveles, o todas iguales.</translation>
  </message>
  <message>
   <source>Ground surface</source>
   <translation>Superficie del terreno</translation>
  </message>
  <message>
   <source>A raster of the ground's height. Blocks above it are left empty.</source>
   <translation>Un ráster de la cota del terreno. Los bloques por encima quedan vacíos.</translation>
  </message>
  <message>
   <source>Level of the first band</source>
   <translation>Nivel de la primera banda</translation>
  </message>
  <message>
   <source>Blank: the least measured.</source>
   <translation>En blanco: el menor medido.</translation>
  </message>
  <message>
   <source>Level of the last band</source>
   <translation>Nivel de la última banda</translation>
  </message>
  <message>
   <source>Blank: the greatest measured.</source>
   <translation>En blanco: el mayor medido.</translation>
  </message>
  <message>
   <source>Step between bands</source>
   <translation>Paso entre bandas</translation>
  </message>
  <message>
   <source>Vertical range</source>
   <translation>Alcance vertical</translation>
  </message>
  <message>
   <source>The difference in level at which values are as good as unrelated: above zero. Blank: fitted.</source>
   <translation>La diferencia de nivel a la que los valores casi no tienen relación: mayor que cero. En blanco: se ajusta.</translation>
  </message>
  <message>
   <source>Blocks</source>
   <translation>Bloques</translation>
  </message>
  <message>
   <source>A 3D point for each mapped block, with its volume, prediction and error.</source>
   <translation>Un punto 3D por bloque del mapa, con su volumen, predicción y error.</translation>
  </message>
  <message>
   <source>Use this to divide a map, such as one of yield, into a few zones that are each farmed in their own way. With rates, it also writes a prescription for the machine.
A patch that is too small to manage joins its neighbour. Each zone gets its hectares and its mean.</source>
   <translation>Úselo para dividir un mapa, como el de rendimiento, en unas pocas zonas, cada una manejada a su modo. Con dosis, también escribe una prescripción para la máquina.
Una mancha demasiado pequeña para manejarla se une a su vecina. Cada zona recibe sus hectáreas y su media.</translation>
  </message>
  <message>
   <source>Bands to combine</source>
   <translation>Bandas que se combinan</translation>
  </message>
  <message>
   <source>Such as several years. Each is scaled by its own mean. Blank: the first.</source>
   <translation>Como varios años. Cada una se divide por su media. En blanco: la primera.</translation>
  </message>
  <message>
   <source>Number of zones</source>
   <translation>Número de zonas</translation>
  </message>
  <message>
   <source>From 1 to 20.</source>
   <translation>De 1 a 20.</translation>
  </message>
  <message>
   <source>A smaller patch joins its neighbour. Blank: a hundredth of the map.</source>
   <translation>Una mancha menor se une a su vecina. En blanco: una centésima del mapa.</translation>
  </message>
  <message>
   <source>Least size of a patch, in hectares</source>
   <translation>Tamaño mínimo de una mancha, en hectáreas</translation>
  </message>
  <message>
   <source>Least width, in metres</source>
   <translation>Ancho mínimo, en metros</translation>
  </message>
  <message>
   <source>Such as that of the boom. Blank: none.</source>
   <translation>Como el de la barra de aplicación. En blanco: ninguno.</translation>
  </message>
  <message>
   <source>The field's boundary. Blank: the edge of the map.</source>
   <translation>El límite de la parcela. En blanco: el borde del mapa.</translation>
  </message>
  <message>
   <source>Rates per hectare</source>
   <translation>Dosis por hectárea</translation>
  </message>
  <message>
   <source>One for each zone, the lowest zone first, such as 120,150,180.</source>
   <translation>Una por zona, la más baja primero, como 120,150,180.</translation>
  </message>
  <message>
   <source>A feature for each zone, with zone, hectares and mean.</source>
   <translation>Un objeto por zona, con zone, hectares y mean.</translation>
  </message>
  <message>
   <source>A shapefile in WGS 84 with the field rate, for a machine's terminal. It needs the rates.</source>
   <translation>Un shapefile en WGS 84 con el campo rate, para el terminal de una máquina. Necesita las dosis.</translation>
  </message>
  <message>
   <source>Use this when you need the textbook's method, with no automatic choice but that of the variogram. For the best map with the least effort, use Automatic kriging.
Kriging weighs the points by how alike values are at each distance, which a model called the variogram describes. The variogram is fitted to your data unless you give it. Every cell uses every point, so the map has no seams and there is no search radius to choose.
Ask for the standard error to see how far off each cell may be, and for the report to check the map.
Points without a value are skipped, and repeated measurements at one place are averaged. Distances are measured in the target CRS, and in metres if that is longitude and latitude.</source>
   <translation>Úselo cuando necesite el método clásico, sin más elección automática que la del variograma. Para el mejor mapa con el menor esfuerzo, use Kriging automático.
El kriging pondera los puntos según lo que se parecen los valores a cada distancia, lo que describe un modelo llamado variograma. El variograma se ajusta a sus datos si usted no lo indica. Cada celda usa todos los puntos, así que el mapa no tiene costuras y no hay radio de búsqueda que elegir.
Pida el error estándar para ver cuánto puede errar cada celda, y el informe para comprobar el mapa.
Se omiten los puntos sin valor, y se promedian las mediciones repetidas en un lugar. Las distancias se miden en el SRC de destino, y en metros si este es de longitud y latitud.</translation>
  </message>
  <message>
   <source>Where to sample next</source>
   <translation>Dónde muestrear después</translation>
  </message>
  <message>
   <source>Use this before you go back to the field. It finds the places at which more samples would improve the map most, and numbers them by their use.
The goal is the best map, or to settle which ground is above a threshold.
For a first survey, leave the points blank and give a mask. For a GPS, save the plan as a GPX file.</source>
   <translation>Úselo antes de volver al campo. Encuentra los lugares en que más muestras mejorarían más el mapa, y los numera por su utilidad.
El objetivo es el mejor mapa, o decidir qué terreno supera un umbral.
Para un primer muestreo, deje los puntos en blanco e indique una máscara. Para un GPS, guarde el plan como archivo GPX.</translation>
  </message>
  <message>
   <source>Places to choose from, such as wells. Blank: anywhere in the mask.</source>
   <translation>Lugares entre los que elegir, como pozos. En blanco: cualquier lugar de la máscara.</translation>
  </message>
  <message>
   <source>Either the least mean variance, or the least ground on the wrong side of the threshold.</source>
   <translation>La menor varianza media, o el mínimo de terreno en el lado equivocado del umbral.</translation>
  </message>
  <message>
   <source>From a new sample to any other. Blank: none.</source>
   <translation>De una nueva muestra a cualquier otra. En blanco: ninguna.</translation>
  </message>
  <message>
   <source>The samples that you have. Blank: a first survey of the mask is planned.</source>
   <translation>Las muestras que usted tiene. En blanco: se planifica un primer muestreo de la máscara.</translation>
  </message>
  <message>
   <source>Number of new samples</source>
   <translation>Número de nuevas muestras</translation>
  </message>
  <message>
   <source>From 1 to 1,000.</source>
   <translation>De 1 a 1000.</translation>
  </message>
  <message>
   <source>Goal</source>
   <translation>Objetivo</translation>
  </message>
  <message>
   <source>For the second goal, such as a legal limit.</source>
   <translation>Para el segundo objetivo, como un límite legal.</translation>
  </message>
  <message>
   <source>The ground that matters, and that can be sampled. Blank: the sampled area.</source>
   <translation>El terreno que interesa, y que se puede muestrear. En blanco: el área muestreada.</translation>
  </message>
  <message>
   <source>Candidates</source>
   <translation>Candidatos</translation>
  </message>
  <message>
   <source>Least distance, in metres</source>
   <translation>Distancia mínima, en metros</translation>
  </message>
  <message>
   <source>Sampling plan</source>
   <translation>Plan de muestreo</translation>
  </message>
  <message>
   <source>The new samples, with rank, longitude, latitude and error_after.</source>
   <translation>Las nuevas muestras, con rank, longitude, latitude y error_after.</translation>
  </message>
  <message>
   <source>The goal's measure now</source>
   <translation>La medida del objetivo ahora</translation>
  </message>
  <message>
   <source>The goal's measure with the new samples</source>
   <translation>La medida del objetivo con las nuevas muestras</translation>
  </message>
  <message>
   <source>River bed from cross-sections</source>
   <translation>Lecho de río por secciones transversales</translation>
  </message>
  <message>
   <source>Use this for a river or a canal that was surveyed in cross-sections or in a zigzag. It follows the channel round its bends, so the deep line runs on from one section to the next.
The soundings alone will do. The banks make the map better where the width changes. Map one channel at a time.</source>
   <translation>Úselo para la batimetría de un río o canal levantado en secciones transversales o en zigzag. Sigue el cauce por sus curvas, de modo que la vaguada continúa de una sección a la siguiente.
Bastan las sondas. Las orillas mejoran el mapa donde cambia el ancho. Cartografíe un cauce cada vez.</translation>
  </message>
  <message>
   <source>Soundings</source>
   <translation>Sondas batimétricas</translation>
  </message>
  <message>
   <source>A point layer with the cross-sections, in any order.</source>
   <translation>Una capa de puntos con las secciones transversales, en cualquier orden.</translation>
  </message>
  <message>
   <source>River bed</source>
   <translation>Lecho del río</translation>
  </message>
  <message>
   <source>Simple kriging</source>
   <translation>Kriging simple</translation>
  </message>
  <message>
   <source>Use this when you already know the mean of the values, as for anomalies or the residuals of a regression. Far from the points, the map returns to that mean.
If you do not know the mean, use ordinary kriging, which estimates it.</source>
   <translation>Úselo cuando ya conozca la media de los valores, como en anomalías o en los residuos de una regresión. Lejos de los puntos, el mapa vuelve a esa media.
Si no conoce la media, use el kriging ordinario, que la estima.</translation>
  </message>
  <message>
   <source>The mean of the values over the whole area. With the log transform, their geometric mean.</source>
   <translation>La media de los valores en toda el área. Con la transformación logarítmica, su media geométrica.</translation>
  </message>
  <message>
   <source>Known mean</source>
   <translation>Media conocida</translation>
  </message>
  <message>
   <source>Simulate, and sum over zones</source>
   <translation>Simular, y sumar por zonas</translation>
  </message>
  <message>
   <source>Simulate smaller cells, and give the blocks as ZONES.</source>
   <translation>Simule celdas más pequeñas, e indique los bloques como ZONES.</translation>
  </message>
  <message>
   <source>Use this when another model, such as one of flow, needs maps that are as rough as the ground. It makes many, and each agrees with the points.
For the mean, the total or the area above a threshold of each zone, 'Means and totals for areas' is quicker and more exact.</source>
   <translation>Úselo cuando otro modelo, como uno de flujo, necesite mapas tan rugosos como el terreno. Hace muchos, y cada uno concuerda con los puntos.
Para la media, el total o el área sobre un umbral de cada zona, 'Medias y totales por área' es más rápido y más exacto.</translation>
  </message>
  <message>
   <source>Number of realisations</source>
   <translation>Número de realizaciones</translation>
  </message>
  <message>
   <source>From 1.</source>
   <translation>Desde 1.</translation>
  </message>
  <message>
   <source>Polygons in any CRS, which may overlap. The map covers them. Blank: the whole map.</source>
   <translation>Polígonos en cualquier SRC, que pueden solaparse. El mapa los cubre. En blanco: todo el mapa.</translation>
  </message>
  <message>
   <source>Seed</source>
   <translation>Semilla</translation>
  </message>
  <message>
   <source>The same seed gives the same realisations.</source>
   <translation>La misma semilla da las mismas realizaciones.</translation>
  </message>
  <message>
   <source>A band for each realisation.</source>
   <translation>Una banda por realización.</translation>
  </message>
  <message>
   <source>Each zone's mean, total and area above the threshold, with their percentiles.</source>
   <translation>La media, el total y el área sobre el umbral de cada zona, con sus percentiles.</translation>
  </message>
  <message>
   <source>Space-time kriging</source>
   <translation>Kriging espaciotemporal</translation>
  </message>
  <message>
   <source>Use this for measurements that each have a place and a time, even if the places change. It makes a raster with a band for each time step.
Every band uses all the measurements, weighed by how far away they are in space and in time. How long a measurement stays relevant, the time range, is fitted unless you give it.
The time field may hold dates, dates with times, dates as text, or plain numbers. With dates, time is counted in days. Each band is labelled with its time.</source>
   <translation>Úselo para mediciones que tienen cada una un lugar y un momento, aunque los lugares cambien. Hace un ráster con una banda por paso de tiempo.
Cada banda usa todas las mediciones, ponderadas por su distancia en el espacio y en el tiempo. Cuánto tiempo sigue siendo relevante una medición, el alcance temporal, se ajusta si usted no lo indica.
El campo de tiempo puede contener fechas, fechas con horas, fechas como texto o números corrientes. Con fechas, el tiempo se cuenta en días. Cada banda se etiqueta con su momento.</translation>
  </message>
  <message>
   <source>Time field</source>
   <translation>Campo de tiempo</translation>
  </message>
  <message>
   <source>When each point was measured.</source>
   <translation>Cuándo se midió cada punto.</translation>
  </message>
  <message>
   <source>Time of the first band</source>
   <translation>Momento de la primera banda</translation>
  </message>
  <message>
   <source>A date such as 2024-03-05 or 2024-03-05 14:30, or a number if the field holds numbers. Blank: the earliest measurement.</source>
   <translation>Una fecha como 2024-03-05 o 2024-03-05 14:30, o un número si el campo contiene números. En blanco: la primera medición.</translation>
  </message>
  <message>
   <source>Time of the last band</source>
   <translation>Momento de la última banda</translation>
  </message>
  <message>
   <source>A date such as 2024-03-05 or 2024-03-05 14:30, or a number if the field holds numbers. Blank: the latest measurement.</source>
   <translation>Una fecha como 2024-03-05 o 2024-03-05 14:30, o un número si el campo contiene números. En blanco: la última medición.</translation>
  </message>
  <message>
   <source>Time between bands</source>
   <translation>Tiempo entre bandas</translation>
  </message>
  <message>
   <source>In the field's unit. For dates, in days or with a unit, such as 6 hours or 1 month. Blank: the measured times if there are at most 30, and else a tenth of the span.</source>
   <translation>En la unidad del campo. Para fechas, en días o con una unidad en inglés, como 6 hours o 1 month. En blanco: los momentos medidos si son como máximo 30 o, si no, un décimo del período.</translation>
  </message>
  <message>
   <source>Time range</source>
   <translation>Alcance temporal</translation>
  </message>
  <message>
   <source>The time after which values are as good as unrelated, in days for dates: above zero. Blank: fitted.</source>
   <translation>El tiempo tras el cual los valores casi no tienen relación, en días para fechas: mayor que cero. En blanco: se ajusta.</translation>
  </message>
  <message>
   <source>Use this for a smooth surface that was measured precisely, such as a water table. It makes the raster that bends least while passing through the points.
With noisy values it overshoots between close points. Raise the smoothing, or use kriging, which finds the right amount for you and gives a more trustworthy error map.</source>
   <translation>Úselo para una superficie suave que se midió con precisión, como un nivel freático. Hace el ráster que menos se curva al pasar por los puntos.
Con valores ruidosos se dispara entre puntos cercanos. Aumente el suavizado, o use el kriging, que encuentra la medida justa por usted y da un mapa de error más fiable.</translation>
  </message>
  <message>
   <source>Smoothing</source>
   <translation>Suavizado</translation>
  </message>
  <message>
   <source>0 passes through every point. More gives a stiffer sheet, and in the end a plane. It is in squared map units, or square metres for degrees: the square of the points' spacing smooths mildly.</source>
   <translation>0 pasa por todos los puntos. Más da una lámina más rígida y, al final, un plano. Está en unidades del mapa al cuadrado, o metros cuadrados para grados: el cuadrado del espaciado de los puntos suaviza poco.</translation>
  </message>
  <message>
   <source>dual is the exact spline, and is what auto takes. multigrid solves the same equation on the raster's cells, and averages what is finer than those.</source>
   <translation>dual es el spline exacto, y es el que toma auto. multigrid resuelve la misma ecuación en las celdas del ráster, y promedia lo que sea más fino que ellas.</translation>
  </message>
  <message>
   <source>Spline</source>
   <translation>Spline</translation>
  </message>
  <message>
   <source>Smoothing used</source>
   <translation>Suavizado usado</translation>
  </message>
  <message>
   <source>Terrain model</source>
   <translation>Modelo del terreno</translation>
  </message>
  <message>
   <source>Use this to make a terrain model (DEM) with its error map. It takes any mix of spot heights, a lidar point cloud, breaklines and contours.
Along a breakline, such as the toe of a slope or the bottom of a ditch, the height is kept and the slope may jump. Of a point cloud, only the ground is used.</source>
   <translation>Úselo para hacer un modelo digital del terreno (MDT, MDE) con su mapa de error. Acepta cualquier combinación de puntos acotados, nube de puntos lidar, líneas de rotura y curvas de nivel.
A lo largo de una línea de rotura, como el pie de un talud o el fondo de una zanja, la cota se conserva y la pendiente puede saltar. De una nube de puntos solo se usa el suelo.</translation>
  </message>
  <message>
   <source>Spot heights</source>
   <translation>Puntos acotados</translation>
  </message>
  <message>
   <source>A point layer. It may be blank if other heights are given.</source>
   <translation>Una capa de puntos. Puede quedar en blanco si se indican otras cotas.</translation>
  </message>
  <message>
   <source>Universal kriging</source>
   <translation>Kriging universal</translation>
  </message>
  <message>
   <source>Use this when the mean changes across the area, and you want the textbook's method. That change, called the drift, can be a trend in the coordinates, or can follow rasters such as elevation.
The drift and the local detail are estimated together, and the log gives the drift's coefficients. Where a covariate has no value, points are skipped and cells stay empty.
A trend goes on rising beyond the points, so keep the extent close to them.</source>
   <translation>Úselo cuando la media cambie a lo largo del área, y quiera el método clásico. Ese cambio, llamado deriva, puede ser una tendencia en las coordenadas, o seguir rásteres como el de altitud.
La deriva y el detalle local se estiman juntos, y el registro da los coeficientes de la deriva. Donde una covariable no tiene valor, los puntos se omiten y las celdas quedan vacías.
Una tendencia sigue subiendo más allá de los puntos, así que mantenga la extensión cerca de ellos.</translation>
  </message>
  <message>
   <source>Volumes, cut and fill</source>
   <translation>Volúmenes, desmonte y terraplén</translation>
  </message>
  <message>
   <source>Use this for the volume of a stockpile or a pit, for cut and fill against a design, or for the change between two surveys. Each polygon gets its volumes above and below the base in cubic metres, with their intervals.
Give at most one base. With none, the base is the surface through the heights along each polygon's outline, so draw that along the toe of the pile.</source>
   <translation>Úselo para el volumen de un acopio o de una excavación, para desmonte y terraplén frente a un proyecto, o para el cambio entre dos levantamientos. Cada polígono recibe sus volúmenes sobre y bajo la base en metros cúbicos, con sus intervalos.
Indique como máximo una base. Sin ninguna, la base es la superficie que pasa por las cotas del contorno de cada polígono, así que dibújelo por el pie del acopio.</translation>
  </message>
  <message>
   <source>The points are then kriged along and across the channel, as for a river bed.</source>
   <translation>Los puntos se interpolan entonces a lo largo y a lo ancho del cauce, como para un lecho de río.</translation>
  </message>
  <message>
   <source>The points are a river's cross-sections</source>
   <translation>Los puntos son secciones transversales de un río</translation>
  </message>
  <message>
   <source>Or a design surface as the base</source>
   <translation>O una superficie de proyecto como base</translation>
  </message>
  <message>
   <source>Or an earlier survey as the base</source>
   <translation>O un levantamiento anterior como base</translation>
  </message>
  <message>
   <source>Height field of the earlier survey</source>
   <translation>Campo de cota del levantamiento anterior</translation>
  </message>
  <message>
   <source>Unit of the heights</source>
   <translation>Unidad de las cotas</translation>
  </message>
  <message>
   <source>Level of the base</source>
   <translation>Nivel de la base</translation>
  </message>
  <message>
   <source>A height, in the unit of the other heights.</source>
   <translation>Una cota, en la unidad de las demás cotas.</translation>
  </message>
  <message>
   <source>A raster of heights, which is taken as exact.</source>
   <translation>Un ráster de cotas, que se toma como exacto.</translation>
  </message>
  <message>
   <source>Blank: the geometry's Z, or else the field that is named like the height field.</source>
   <translation>En blanco: la Z de la geometría o, si no, el campo que se llama como el campo de cota.</translation>
  </message>
  <message>
   <source>Blank: the CRS's vertical unit, or else its horizontal one, or else metres.</source>
   <translation>En blanco: la unidad vertical del SRC o, si no, la horizontal o, si no, metros.</translation>
  </message>
  <message>
   <source>Zones with volumes</source>
   <translation>Zonas con volúmenes</translation>
  </message>
  <message>
   <source>The zones with above, below and net in cubic metres, each with its error and interval.</source>
   <translation>Las zonas con above, below y net en metros cúbicos, cada uno con su error e intervalo.</translation>
  </message>
  <message>
   <source>The surface less the base.</source>
   <translation>La superficie menos la base.</translation>
  </message>
  <message>
   <source>That of the change.</source>
   <translation>El del cambio.</translation>
  </message>
  <message>
   <source>Change beyond its error</source>
   <translation>Cambio mayor que su error</translation>
  </message>
  <message>
   <source>The change where it is more than 1.96 standard errors.</source>
   <translation>El cambio donde supera 1.96 errores estándar.</translation>
  </message>
  <message>
   <source>Automatic kriging…</source>
   <translation>Kriging automático…</translation>
  </message>
  <message>
   <source>Variogram window…</source>
   <translation>Ventana del variograma…</translation>
  </message>
  <message>
   <source>Load sample data</source>
   <translation>Cargar datos de ejemplo</translation>
  </message>
  <message>
   <source>Load the guides' data</source>
   <translation>Cargar los datos de las guías</translation>
  </message>
  <message>
   <source>Help</source>
   <translation>Ayuda</translation>
  </message>
  <message>
   <source>It needs numpy and SciPy in QGIS's Python ({error}).</source>
   <translation>Hacen falta numpy y SciPy en el Python de QGIS ({error}).</translation>
  </message>
  <message>
   <source>The profile's folder cannot be written ({error}).</source>
   <translation>No se puede escribir en la carpeta del perfil ({error}).</translation>
  </message>
  <message>
   <source>The guides' files are in {folder}</source>
   <translation>Los archivos de las guías están en {folder}</translation>
  </message>
  <message>
   <source>Histogram</source>
   <translation>Histograma</translation>
  </message>
  <message>
   <source>Transformed value</source>
   <translation>Valor transformado</translation>
  </message>
  <message>
   <source>Preview</source>
   <translation>Vista previa</translation>
  </message>
  <message>
   <source>Preview, from a sample of {sample:,} of the {count:,} points</source>
   <translation>Vista previa, con una muestra de {sample:,} de los {count:,} puntos</translation>
  </message>
  <message>
   <source>Sill</source>
   <translation>Meseta</translation>
  </message>
  <message>
   <source>How much this term adds to the variance</source>
   <translation>Cuánto añade este término a la varianza</translation>
  </message>
  <message>
   <source>The distance at which this term levels off</source>
   <translation>La distancia a la que este término se estabiliza</translation>
  </message>
  <message>
   <source>Direction</source>
   <translation>Dirección</translation>
  </message>
  <message>
   <source>Of the longest range, in degrees clockwise from north</source>
   <translation>Del mayor alcance, en grados desde el norte, en sentido horario</translation>
  </message>
  <message>
   <source>Ratio</source>
   <translation>Razón</translation>
  </message>
  <message>
   <source>The shortest range over the longest; 1 makes all directions alike</source>
   <translation>El alcance menor entre el mayor; 1 iguala todas las direcciones</translation>
  </message>
  <message>
   <source>Nugget (noise)</source>
   <translation>Efecto pepita (ruido)</translation>
  </message>
  <message>
   <source>The variance of the noise in a measurement</source>
   <translation>La varianza del ruido de una medición</translation>
  </message>
  <message>
   <source>Remove this term</source>
   <translation>Quitar este término</translation>
  </message>
  <message>
   <source>Keep this number when the rest is fitted</source>
   <translation>Conservar este número al ajustar el resto</translation>
  </message>
  <message>
   <source>it is no number</source>
   <translation>no es un número</translation>
  </message>
  <message>
   <source>{text!r} cannot be used: {reason}.</source>
   <translation>No se puede usar {text!r}: {reason}.</translation>
  </message>
  <message>
   <source>Variogram — Fast Kriging</source>
   <translation>Variograma — Fast Kriging</translation>
  </message>
  <message>
   <source>None: the sampled area</source>
   <translation>Ninguna: el área muestreada</translation>
  </message>
  <message>
   <source>Sample data</source>
   <translation>Datos de ejemplo</translation>
  </message>
  <message>
   <source>Add a term</source>
   <translation>Añadir un término</translation>
  </message>
  <message>
   <source>Fit the rest</source>
   <translation>Ajustar el resto</translation>
  </message>
  <message>
   <source>Back to automatic</source>
   <translation>Volver al automático</translation>
  </message>
  <message>
   <source>Make the map</source>
   <translation>Hacer el mapa</translation>
  </message>
  <message>
   <source>Fit the numbers that are not locked, starting from where they stand</source>
   <translation>Ajustar los números que no están bloqueados, desde donde están</translation>
  </message>
  <message>
   <source>Show</source>
   <translation>Mostrar</translation>
  </message>
  <message>
   <source>Field</source>
   <translation>Campo</translation>
  </message>
  <message>
   <source>The layer has no points. Check its filter, or choose another layer.</source>
   <translation>La capa no tiene puntos. Compruebe su filtro, o elija otra capa.</translation>
  </message>
  <message>
   <source>Field {field!r} has no numbers{example}. Choose another field.</source>
   <translation>El campo {field!r} no tiene números{example}. Elija otro campo.</translation>
  </message>
  <message>
   <source>{count:,} points have no number or no place, and are skipped.</source>
   <translation>{count:,} puntos no tienen número o posición, y se omiten.</translation>
  </message>
  <message>
   <source>Sample parcels</source>
   <translation>Ejemplo: parcelas</translation>
  </message>
  <message>
   <source>Sample catchments</source>
   <translation>Ejemplo: cuencas</translation>
  </message>
  <message>
   <source>Sample lake</source>
   <translation>Ejemplo: lago</translation>
  </message>
  <message>
   <source>Sample soundings</source>
   <translation>Ejemplo: sondas</translation>
  </message>
  <message>
   <source>Sample rain gauges</source>
   <translation>Ejemplo: pluviómetros</translation>
  </message>
  <message>
   <source>Sample boreholes</source>
   <translation>Ejemplo: sondeos</translation>
  </message>
  <message>
   <source>Sample pile</source>
   <translation>Ejemplo: acopio</translation>
  </message>
  <message>
   <source>Sample breaklines</source>
   <translation>Ejemplo: líneas de rotura</translation>
  </message>
  <message>
   <source>Sample spot heights</source>
   <translation>Ejemplo: puntos acotados</translation>
  </message>
  <message>
   <source>Sample cross-sections</source>
   <translation>Ejemplo: secciones transversales</translation>
  </message>
  <message>
   <source>Sample wells</source>
   <translation>Ejemplo: pozos</translation>
  </message>
  <message>
   <source>Sample villages</source>
   <translation>Ejemplo: aldeas</translation>
  </message>
  <message>
   <source>Sample weather stations</source>
   <translation>Ejemplo: estaciones meteorológicas</translation>
  </message>
  <message>
   <source>Sample soil survey</source>
   <translation>Ejemplo: muestras de suelo</translation>
  </message>
  <message>
   <source>A variogram needs at least 8 places, and values that differ. Choose another layer or field.</source>
   <translation>Un variograma necesita al menos 8 lugares, y valores que difieran. Elija otra capa u otro campo.</translation>
  </message>
  <message>
   <source>all directions</source>
   <translation>todas las direcciones</translation>
  </message>
  <message>
   <source>Distance</source>
   <translation>Distancia</translation>
  </message>
  <message>
   <source>Semivariance</source>
   <translation>Semivarianza</translation>
  </message>
  <message>
   <source>Variogram: drag the squares to change the model</source>
   <translation>Variograma: arrastre los cuadrados para cambiar el modelo</translation>
  </message>
  <message>
   <source>Variogram map</source>
   <translation>Mapa variográfico</translation>
  </message>
  <message>
   <source>The globe has no one north</source>
   <translation>El globo no tiene un solo norte</translation>
  </message>
  <message>
   <source>Choose the field to map.</source>
   <translation>Elija el campo que se cartografía.</translation>
  </message>
  <message>
   <source>Add a point layer to the project, or try the sample data.</source>
   <translation>Añada una capa de puntos al proyecto, o pruebe los datos de ejemplo.</translation>
  </message>
  <message>
   <source>Reading the points and fitting the variogram…</source>
   <translation>Leyendo los puntos y ajustando el variograma…</translation>
  </message>
  <message>
   <source>automatic: {name}</source>
   <translation>automática: {name}</translation>
  </message>
  <message>
   <source>Feature {ids}: {values:.6g} ({reason})</source>
   <translation>Objeto {ids}: {values:.6g} ({reason})</translation>
  </message>
  <message>
   <source>Fitting the variogram…</source>
   <translation>Ajustando el variograma…</translation>
  </message>
  <message>
   <source>Fitting the numbers that are not locked…</source>
   <translation>Ajustando los números que no están bloqueados…</translation>
  </message>
  <message>
   <source>{rmse:.4g}, and {coverage:.0%} inside the 95% intervals</source>
   <translation>{rmse:.4g}, y {coverage:.0%} dentro de los intervalos del 95%</translation>
  </message>
  <message>
   <source>The typical error (RMSE); lower is better:
This model: {ours}
Automatic: {automatic}</source>
   <translation>El error típico (RMSE); menos es mejor:
Este modelo: {ours}
Automático: {automatic}</translation>
  </message>
  <message>
   <source>The typical error (RMSE) in the sample; lower is better:
This model: {ours}
Automatic: {automatic}</source>
   <translation>El error típico (RMSE) en la muestra; menos es mejor:
Este modelo: {ours}
Automático: {automatic}</translation>
  </message>
  <message>
   <source>Click a suspect point to select it.</source>
   <translation>Haga clic en un punto sospechoso para seleccionarlo.</translation>
  </message>
  <message>
   <source>{count:,} points.</source>
   <translation>{count:,} puntos.</translation>
  </message>
  <message>
   <source>The machine ran out of memory. Close other programs.</source>
   <translation>El equipo se quedó sin memoria. Cierre otros programas.</translation>
  </message>
  <message>
   <source>This failed unexpectedly ({error!r}). The Log Messages panel has the details.</source>
   <translation>Hubo un fallo inesperado ({error!r}). El panel de mensajes de registro tiene los detalles.</translation>
  </message>
  <message>
   <source>The values are angles with a period of {period:g}, and were kriged as unit vectors.</source>
   <translation>Los valores son ángulos con un período de {period:g}, y se interpolaron como vectores unitarios.</translation>
  </message>
  <message>
   <source>{count:,} points were measured in both surveys, so their differences were kriged.</source>
   <translation>{count:,} puntos se midieron en ambos levantamientos, así que se interpolaron sus diferencias.</translation>
  </message>
  <message>
   <source>Zone {number}</source>
   <translation>Zona {number}</translation>
  </message>
  <message>
   <source>Volumes need heights on a map, with no transform, no bounds and no covariates. Use Model.terrain().</source>
   <translation>Los volúmenes requieren cotas en un mapa, sin transformación, límites ni covariables. Use Model.terrain().</translation>
  </message>
  <message>
   <source>No point has a class. Give at least one.</source>
   <translation>Ningún punto tiene clase. Indique al menos uno.</translation>
  </message>
  <message>
   <source>Cokriging takes 1 to {most_variables} secondaries, and there are {count}.</source>
   <translation>El cokriging admite de 1 a {most_variables} secundarias, y hay {count}.</translation>
  </message>
  <message>
   <source>No point could be predicted by every method. Give more points.</source>
   <translation>Ningún punto se pudo predecir con todos los métodos. Indique más puntos.</translation>
  </message>
  <message>
   <source>The method {method!r} was not compared. Choose one of the scores.</source>
   <translation>El método {method!r} no se comparó. Elija uno de los evaluados.</translation>
  </message>
  <message>
   <source>The method {method!r} is not known. Choose among {names}.</source>
   <translation>El método {method!r} es desconocido. Elija entre {names}.</translation>
  </message>
  <message>
   <source>Methods are compared on plain numbers at points with two coordinates. Give such data.</source>
   <translation>Los métodos se comparan con números corrientes en puntos con dos coordenadas. Indique datos así.</translation>
  </message>
  <message>
   <source>Measurements that came in pieces have no list of those that were used. See warnings.</source>
   <translation>Las mediciones que llegaron por partes no tienen una lista de las que se usaron. Vea warnings.</translation>
  </message>
  <message>
   <source>METHOD=distributed cannot be combined with cross-validation, simulation or other values. Use a part of the survey for those, with METHOD=auto.</source>
   <translation>No se puede combinar METHOD=distributed con validación cruzada, simulación u otros valores. Para eso, use una parte del levantamiento, con METHOD=auto.</translation>
  </message>
  <message>
   <source>VARIOGRAM has matrices, as for cokriging. Give the secondaries too, or plain sills.</source>
   <translation>VARIOGRAM tiene matrices, como para el cokriging. Indique también las secundarias, o mesetas simples.</translation>
  </message>
  <message>
   <source>Kriging {count:,} points</source>
   <translation>El kriging de {count:,} puntos</translation>
  </message>
  <message>
   <source>COUNT is {count}, and must be a whole number from 1 to {most_zones}.</source>
   <translation>COUNT es {count}, y debe ser un número entero de 1 a {most_zones}.</translation>
  </message>
  <message>
   <source>{name} reaches beyond a pole. Give it in longitude and latitude.</source>
   <translation>{name} pasa de un polo. Indíquela en longitud y latitud.</translation>
  </message>
  <message>
   <source>A plan takes points with two coordinates. Plan for one time or level at a time.</source>
   <translation>Un plan requiere puntos con dos coordenadas. Planifique un momento o nivel cada vez.</translation>
  </message>
  <message>
   <source>PERIOD cannot be combined with a sampling plan. Plan for the angles' sines instead.</source>
   <translation>No se puede combinar PERIOD con un plan de muestreo. Planifique para los senos de los ángulos.</translation>
  </message>
  <message>
   <source>The model has no spatial structure, so the plan only fills the gaps, and its gain is unknown.</source>
   <translation>El modelo no tiene estructura espacial, así que el plan solo llena los huecos, y su ganancia se desconoce.</translation>
  </message>
  <message>
   <source>COUNT is {count}, and must be a whole number from 1 to {most_samples:,}.</source>
   <translation>COUNT es {count}, y debe ser un número entero de 1 a {most_samples:,}.</translation>
  </message>
  <message>
   <source>MIN_DISTANCE must be a finite number, and zero or more.</source>
   <translation>MIN_DISTANCE debe ser un número finito, cero o más.</translation>
  </message>
  <message>
   <source>The candidates have shape {shape}. Give them as (m, 2).</source>
   <translation>Los candidatos tienen la forma {shape}. Indíquelos como (m, 2).</translation>
  </message>
  <message>
   <source>The mask</source>
   <translation>La máscara</translation>
  </message>
  <message>
   <source>The MASK has no area. Give a polygon.</source>
   <translation>La MASK no tiene área. Indique un polígono.</translation>
  </message>
  <message>
   <source>The records would have {count:,} rows, and the limit is {most:,}. Give fewer dates or stations.</source>
   <translation>Las series tendrían {count:,} filas, y el límite es {most:,}. Indique menos fechas o estaciones.</translation>
  </message>
  <message>
   <source>No date has a reading. Give at least one.</source>
   <translation>Ninguna fecha tiene lectura. Indique al menos una.</translation>
  </message>
  <message>
   <source>METHOD=multigrid cannot be cross-validated. Use METHOD=dual.</source>
   <translation>METHOD=multigrid no admite validación cruzada. Use METHOD=dual.</translation>
  </message>
  <message>
   <source>SMOOTHING={smoothing:g} must be zero or more, up to 1e100.</source>
   <translation>SMOOTHING={smoothing:g} debe ser cero o más, hasta 1e100.</translation>
  </message>
  <message>
   <source>METHOD={method!r} is not known. Choose one of auto, dual, multigrid.</source>
   <translation>METHOD={method!r} es desconocido. Elija entre auto, dual, multigrid.</translation>
  </message>
  <message>
   <source>METHOD=multigrid needs a grid to solve on. Give one, or use METHOD=dual.</source>
   <translation>METHOD=multigrid necesita una malla en que resolver. Indique una, o use METHOD=dual.</translation>
  </message>
  <message>
   <source>METHOD={method} cannot go around BARRIERS. Use METHOD=auto.</source>
   <translation>METHOD={method} no puede rodear BARRIERS. Use METHOD=auto.</translation>
  </message>
  <message>
   <source>PERIOD cannot be combined with a spline. Use kriging.</source>
   <translation>No se puede combinar PERIOD con un spline. Use el kriging.</translation>
  </message>
  <message>
   <source>A grid needs points with two coordinates, or with three if it has levels. Use predict.</source>
   <translation>Una malla requiere puntos con dos coordenadas, o con tres si tiene niveles. Use predict.</translation>
  </message>
  <message>
   <source>MAP_DISTANCES takes no FOLDS. Choose one or the other.</source>
   <translation>MAP_DISTANCES no admite FOLDS. Elija uno u otro.</translation>
  </message>
  <message>
   <source>The targets have shape {shape}. Give them as (m, {dimensions}).</source>
   <translation>Las posiciones tienen la forma {shape}. Indíquelas como (m, {dimensions}).</translation>
  </message>
  <message>
   <source>A grid of {columns:,} by {rows:,}</source>
   <translation>Una malla de {columns:,} por {rows:,}</translation>
  </message>
  <message>
   <source>Predict it in parts.</source>
   <translation>Haga la predicción por partes.</translation>
  </message>
  <message>
   <source>Only terms with a sill, and without a z_range or a time_range, can be taken apart.</source>
   <translation>Solo se pueden descomponer los términos con meseta, y sin z_range ni time_range.</translation>
  </message>
  <message>
   <source>Zones take points with two coordinates. Krige one time or level at a time.</source>
   <translation>Las zonas requieren puntos con dos coordenadas. Cartografíe un momento o nivel cada vez.</translation>
  </message>
  <message>
   <source>PERIOD cannot be combined with zones. Angles have no total. Krige their sines and cosines.</source>
   <translation>No se puede combinar PERIOD con zonas. Los ángulos no tienen total. Interpole sus senos y cosenos.</translation>
  </message>
  <message>
   <source>An area needs points with two coordinates or more.</source>
   <translation>Un área requiere puntos con dos o más coordenadas.</translation>
  </message>
  <message>
   <source>The points do not lie on three or more cross-sections. For a multibeam survey or scattered soundings, use 'Terrain model' (fastkriging:terrain).</source>
   <translation>Los puntos no están en tres o más secciones transversales. Para un levantamiento multihaz o sondas dispersas, use 'Modelo del terreno' (fastkriging:terrain).</translation>
  </message>
  <message>
   <source>The soundings near {x:.10g}, {y:.10g} lie off the channel, as on a tributary. Map one channel at a time, or give a CENTRELINE that follows all the sections.</source>
   <translation>Las sondas cerca de {x:.10g}, {y:.10g} están fuera del cauce, como en un afluente. Cartografíe un cauce cada vez, o indique una CENTRELINE que siga todas las secciones.</translation>
  </message>
  <message>
   <source>The soundings near {x:.10g}, {y:.10g} and most others run along the channel, not across it. Check CENTRELINE, or use 'Terrain model' (fastkriging:terrain).</source>
   <translation>Las sondas cerca de {x:.10g}, {y:.10g} y casi todas las demás siguen el cauce, en vez de cruzarlo. Compruebe CENTRELINE, o use 'Modelo del terreno' (fastkriging:terrain).</translation>
  </message>
  <message>
   <source>{count:,} of {total:,} sections stop short of the banks, such as the one at {x:.10g}, {y:.10g}. The bed beyond their ends is a guess, and its error may be too small. Add the heights of the water's edge as points.</source>
   <translation>{count:,} de {total:,} secciones no llegan a las orillas, como la de {x:.10g}, {y:.10g}. El lecho más allá de sus extremos es una conjetura, y su error puede ser demasiado pequeño. Añada como puntos las cotas del borde del agua.</translation>
  </message>
  <message>
   <source>A channel takes points with two coordinates.</source>
   <translation>Un cauce requiere puntos con dos coordenadas.</translation>
  </message>
  <message>
   <source>There are {count:,} soundings, and the limit is {most:,}. Use 'Terrain model' (fastkriging:terrain).</source>
   <translation>Hay {count:,} sondas, y el límite es {most:,}. Use 'Modelo del terreno' (fastkriging:terrain).</translation>
  </message>
  <message>
   <source>Most soundings lie outside BANKS. Give the channel as one polygon, and check its CRS.</source>
   <translation>La mayoría de las sondas está fuera de BANKS. Indique el cauce como un solo polígono, y compruebe su SRC.</translation>
  </message>
  <message>
   <source>CENTRELINE does not run between BANKS. Check both, or leave CENTRELINE blank.</source>
   <translation>CENTRELINE no pasa entre BANKS. Compruebe ambos, o deje CENTRELINE en blanco.</translation>
  </message>
  <message>
   <source>There are {count:,} classes at the points, and the limit is {most_classes}. Merge some, or use the values as an ordinary covariate.</source>
   <translation>Hay {count:,} clases en los puntos, y el límite es {most_classes}. Una algunas, o use los valores como una covariable corriente.</translation>
  </message>
  <message>
   <source>Composites need samples with three coordinates, each with a length above zero.</source>
   <translation>Los compósitos requieren muestras con tres coordenadas, cada una con longitud mayor que cero.</translation>
  </message>
  <message>
   <source>A count or the size of its sample is negative in {rows}. Mend or remove those.</source>
   <translation>Un recuento o el tamaño de su muestra es negativo en: {rows}. Corrija o quite esos datos.</translation>
  </message>
  <message>
   <source>There are more cases than were tested in {rows}. Check both fields, or give EXPOSURE_FIELD instead.</source>
   <translation>Hay más casos que examinados en: {rows}. Compruebe ambos campos, o indique EXPOSURE_FIELD.</translation>
  </message>
  <message>
   <source>The values are not whole numbers in {rows}, so they seem to be rates. Give the count of the cases as FIELD.</source>
   <translation>Los valores no son enteros en: {rows}. Parecen ser tasas. Indique el recuento de los casos como FIELD.</translation>
  </message>
  <message>
   <source>rows {numbers}</source>
   <translation>filas {numbers}</translation>
  </message>
  <message>
   <source>Counts take either TESTED_FIELD or EXPOSURE_FIELD, and neither ERROR_FIELD nor limits.</source>
   <translation>Los recuentos admiten TESTED_FIELD o EXPOSURE_FIELD, y no admiten ERROR_FIELD ni límites.</translation>
  </message>
  <message>
   <source>There must be the size of a sample for each of the {count:,} counts.</source>
   <translation>Debe haber el tamaño de una muestra para cada uno de los {count:,} recuentos.</translation>
  </message>
  <message>
   <source>The observed values have shape {shape}. Give one for each target.</source>
   <translation>Los valores observados tienen la forma {shape}. Indique uno por posición.</translation>
  </message>
  <message>
   <source>Indicator kriging gives one probability, and no distribution. Use another transform.</source>
   <translation>El kriging de indicadores da una probabilidad, no una distribución. Use otra transformación.</translation>
  </message>
  <message>
   <source>PERIOD cannot be combined with THRESHOLD. No angle is above another.</source>
   <translation>No se puede combinar PERIOD con THRESHOLD. Ningún ángulo está por encima de otro.</translation>
  </message>
  <message>
   <source>PERCENTILES must lie between 0 and 100, and {percent:g} does not. Try 2.5,50,97.5.</source>
   <translation>PERCENTILES debe estar entre 0 y 100, y {percent:g} no lo está. Pruebe 2.5,50,97.5.</translation>
  </message>
  <message>
   <source>The drift has {shape} terms, and there are only {count} sites. Choose a simpler TREND, fewer COVARIATES, or COVARIATE_MODEL=auto.</source>
   <translation>La deriva tiene {shape} términos, y solo hay {count} sitios. Elija una TREND más sencilla, menos COVARIATES, o COVARIATE_MODEL=auto.</translation>
  </message>
  <message>
   <source>The points lie on a line or a curve, so they cannot fix this TREND. Choose a simpler one.</source>
   <translation>Los puntos están sobre una recta o una curva, y no determinan esta TREND. Elija una más sencilla.</translation>
  </message>
  <message>
   <source>MACHINE_FIELD has {count:,} values, and the limit is {most}. Choose the field that names the harvester.</source>
   <translation>MACHINE_FIELD tiene {count:,} valores, y el límite es {most}. Elija el campo que identifica la cosechadora.</translation>
  </message>
  <message>
   <source>LINES must have at least one line, with two coordinates for each vertex.</source>
   <translation>LINES debe tener al menos una línea, con dos coordenadas por vértice.</translation>
  </message>
  <message>
   <source>Each of the LINES needs one value, or one for each vertex.</source>
   <translation>Cada una de las LINES necesita un valor, o uno por vértice.</translation>
  </message>
  <message>
   <source>LINES has {counts:,} vertices, and the limit is {most_vertices:,}. Simplify it.</source>
   <translation>LINES tiene {counts:,} vértices, y el límite es {most_vertices:,}. Simplifique la capa.</translation>
  </message>
  <message>
   <source>Line {numbers} has a place or a value that is not finite.</source>
   <translation>La línea {numbers} tiene una posición o un valor que no es finito.</translation>
  </message>
  <message>
   <source>LINES cannot be combined with time or depth. Map one time or level at a time.</source>
   <translation>No se puede combinar LINES con tiempo o profundidad. Cartografíe un momento o nivel cada vez.</translation>
  </message>
  <message>
   <source>The points are in degrees, and LINES is not. Set the true CRS of LINES.</source>
   <translation>Los puntos están en grados, y LINES no. Defina el SRC verdadero de LINES.</translation>
  </message>
  <message>
   <source>last_axis={last_axis!r} is not known. Choose one of {names}.</source>
   <translation>last_axis={last_axis!r} es desconocido. Elija entre {names}.</translation>
  </message>
  <message>
   <source>The outline must have a row of longitude and latitude for each place.</source>
   <translation>El contorno debe tener una fila de longitud y latitud por lugar.</translation>
  </message>
  <message>
   <source>The points have shape {shape} and the values {other_shape}. Give one row of coordinates, (n, d), for each of n values.</source>
   <translation>Los puntos tienen la forma {shape} y los valores, {other_shape}. Indique una fila de coordenadas, (n, d), por cada uno de los n valores.</translation>
  </message>
  <message>
   <source>The errors must be {count:,} standard deviations, each from 0 to 1e30.</source>
   <translation>Los errores deben ser {count:,} desviaciones estándar, cada una de 0 a 1e30.</translation>
  </message>
  <message>
   <source>censored must have -1, 0 or 1 for each of the {count:,} values.</source>
   <translation>censored debe tener -1, 0 o 1 por cada uno de los {count:,} valores.</translation>
  </message>
  <message>
   <source>lines must have a number for each of the {count:,} values.</source>
   <translation>lines debe tener un número por cada uno de los {count:,} valores.</translation>
  </message>
  <message>
   <source>There are {shape:,} covariates, and the limit is {most_covariates}. Give fewer.</source>
   <translation>Hay {shape:,} covariables, y el límite es {most_covariates}. Indique menos.</translation>
  </message>
  <message>
   <source>The covariates have shape {shape}. Give them as ({wanted}).</source>
   <translation>Las covariables tienen la forma {shape}. Indíquelas como ({wanted}).</translation>
  </message>
  <message>
   <source>No point has a value, a place and all its covariates. Give at least one.</source>
   <translation>Ningún punto tiene valor, posición y todas sus covariables. Indique al menos uno.</translation>
  </message>
  <message>
   <source>With last_axis={last_axis!r}, the points need at least three coordinates.</source>
   <translation>Con last_axis={last_axis!r}, los puntos necesitan al menos tres coordenadas.</translation>
  </message>
  <message>
   <source>On the globe, each point must begin with a longitude and then a latitude. Check them.</source>
   <translation>En el globo, cada punto debe empezar por una longitud y luego una latitud. Compruébelos.</translation>
  </message>
  <message>
   <source>TOTAL must be a finite number above zero, and each part needs a doubt of zero or more.</source>
   <translation>TOTAL debe ser un número finito mayor que cero, y cada parte necesita una incertidumbre de cero o más.</translation>
  </message>
  <message>
   <source>The points have shape {shape} and the values {other_shape}. Give one row of coordinates, (n, d), for each of n values. If the sizes are unknown, call compute_chunk_sizes().</source>
   <translation>Los puntos tienen la forma {shape} y los valores, {other_shape}. Indique una fila de coordenadas, (n, d), por cada uno de los n valores. Si los tamaños se desconocen, llame a compute_chunk_sizes().</translation>
  </message>
  <message>
   <source>A piece has shape {shape}. Give a row of coordinates and a value for each point.</source>
   <translation>Una parte tiene la forma {shape}. Indique una fila de coordenadas y un valor por punto.</translation>
  </message>
  <message>
   <source>There must be at least one piece, and all must have as many columns. Check them.</source>
   <translation>Debe haber al menos una parte, y todas deben tener el mismo número de columnas. Compruébelas.</translation>
  </message>
  <message>
   <source>The side of a pool must be above zero, and not far below the precision of the places.</source>
   <translation>El lado de una agrupación debe ser mayor que cero, y no mucho menor que la precisión de las posiciones.</translation>
  </message>
  <message>
   <source>A {name} is {largest:g}, and the limit is ±{other_largest:g}. If it is a no-data code, leave those points out.</source>
   <translation>Un dato ({name}) es {largest:g}, y el límite es ±{other_largest:g}. Si es un código de falta de datos, excluya esos puntos.</translation>
  </message>
  <message>
   <source>TRANSFORM=log needs values above zero, and {count:,} of {total:,} are zero or negative. Leave those points out, or set TRANSFORM=none.</source>
   <translation>TRANSFORM=log requiere valores mayores que cero, y {count:,} de {total:,} son cero o negativos. Excluya esos puntos, o defina TRANSFORM=none.</translation>
  </message>
  <message>
   <source>A volume needs points with three coordinates.</source>
   <translation>Un volumen requiere puntos con tres coordenadas.</translation>
  </message>
  <message>
   <source>Workers died in each of {attempts} attempts. Check the cluster's log, and their memory.</source>
   <translation>Se perdieron workers en cada uno de los {attempts} intentos. Compruebe el registro del clúster, y su memoria.</translation>
  </message>
  <message>
   <source>A worker was lost. The points are loaded and solved again.</source>
   <translation>Se perdió un worker. Los puntos se cargan y se resuelven de nuevo.</translation>
  </message>
  <message>
   <source>The points changed while the job ran. Run it again.</source>
   <translation>Los puntos cambiaron durante la ejecución. Ejecute de nuevo.</translation>
  </message>
  <message>
   <source>No point has a place and a value within any MINIMUM and MAXIMUM. Give at least one.</source>
   <translation>Ningún punto tiene posición y un valor entre MINIMUM y MAXIMUM, si los hay. Indique al menos uno.</translation>
  </message>
  <message>
   <source>METHOD=distributed on {count:,} points needs about {needed:,.1f} GB on each of the {total} workers, and the smallest has {limit:,.1f} GB. Start more workers, or raise their --memory-limit.</source>
   <translation>METHOD=distributed con {count:,} puntos necesita unos {needed:,.1f} GB en cada uno de los {total} workers, y el menor tiene {limit:,.1f} GB. Inicie más workers, o aumente su --memory-limit.</translation>
  </message>
  <message>
   <source>The surface cannot be evaluated within TOLERANCE for this model. Raise it, or the nugget.</source>
   <translation>La superficie no se puede calcular dentro de TOLERANCE con este modelo. Auméntela, o aumente el efecto pepita.</translation>
  </message>
  <message>
   <source>Some values or coordinates are too large. Leave those points out.</source>
   <translation>Algunos valores o coordenadas son demasiado grandes. Excluya esos puntos.</translation>
  </message>
  <message>
   <source>A worker ran out of memory. Give the cluster more workers, or more memory.</source>
   <translation>Un worker se quedó sin memoria. Dé al clúster más workers, o más memoria.</translation>
  </message>
  <message>
   <source>METHOD=distributed cannot be combined with BLOCK. Map the cells' centres.</source>
   <translation>No se puede combinar METHOD=distributed con BLOCK. Cartografíe los centros de las celdas.</translation>
  </message>
  <message>
   <source>METHOD=distributed cannot be combined with cross-validation, zones, sampling plans, simulation or other values. Use a part of the survey for those, with METHOD=auto.</source>
   <translation>No se puede combinar METHOD=distributed con validación cruzada, zonas, planes de muestreo, simulación u otros valores. Para eso, use una parte del levantamiento, con METHOD=auto.</translation>
  </message>
  <message>
   <source>METHOD=distributed needs the package numba on every worker. Install it with pip.</source>
   <translation>METHOD=distributed necesita el paquete numba en todos los workers. Instálelo con pip.</translation>
  </message>
  <message>
   <source>A worker is short of memory. Give the cluster more workers, or more memory.</source>
   <translation>Un worker tiene poca memoria. Dé al clúster más workers, o más memoria.</translation>
  </message>
  <message>
   <source>The connection to the Dask scheduler is lost or closed. Check it, and run the job again.</source>
   <translation>La conexión con el planificador de Dask se perdió o se cerró. Compruébela, y ejecute de nuevo.</translation>
  </message>
  <message>
   <source>Each of the BARRIERS must be a line with two finite coordinates for each vertex.</source>
   <translation>Cada una de las BARRIERS debe ser una línea con dos coordenadas finitas por vértice.</translation>
  </message>
  <message>
   <source>BARRIERS has {vertices:,} vertices, and the limit is {most_vertices:,}. Clip or simplify it.</source>
   <translation>BARRIERS tiene {vertices:,} vértices, y el límite es {most_vertices:,}. Recorte o simplifique la capa.</translation>
  </message>
  <message>
   <source>BARRIERS are solved on a plane, and the points lie more than {regional:g}° from their centre. Map one region at a time, or set a projected TARGET_CRS.</source>
   <translation>BARRIERS se resuelven en un plano, y los puntos están a más de {regional:g}° de su centro. Cartografíe una región cada vez, o defina un TARGET_CRS proyectado.</translation>
  </message>
  <message>
   <source>The points are in degrees, and BARRIERS is not. Set the true CRS of BARRIERS.</source>
   <translation>Los puntos están en grados, y BARRIERS no. Defina el SRC verdadero de BARRIERS.</translation>
  </message>
  <message>
   <source>The points lie more than {regional:g}° from their centre, so no one direction is north for all, and the model cannot be anisotropic. Leave out AZIMUTH and RATIO, or set a projected TARGET_CRS.</source>
   <translation>Los puntos están a más de {regional:g}° de su centro, así que ninguna dirección es el norte para todos, y el modelo no puede ser anisótropo. Prescinda de AZIMUTH y RATIO, o defina un TARGET_CRS proyectado.</translation>
  </message>
  <message>
   <source>Each term of VARIOGRAM needs a time_range, as in exponential(1, 200, time_range=30). Add it, or leave VARIOGRAM blank to have it fitted.</source>
   <translation>Cada término de VARIOGRAM necesita un time_range, como en exponential(1, 200, time_range=30). Añádalo, o deje VARIOGRAM en blanco para que se ajuste.</translation>
  </message>
  <message>
   <source>VARIOGRAM has a {name}, and these points have no such axis. Take it out.</source>
   <translation>VARIOGRAM tiene un {name}, y estos puntos no tienen ese eje. Quítelo.</translation>
  </message>
  <message>
   <source>Some targets lie far outside the outline of the Space. Widen it, or leave it out.</source>
   <translation>Algunas posiciones están muy fuera del contorno de Space. Amplíelo, o prescinda de él.</translation>
  </message>
  <message>
   <source>x and y must each be a row of finite numbers. For other targets, use predict.</source>
   <translation>x e y deben ser, cada una, una fila de números finitos. Para otras posiciones, use predict.</translation>
  </message>
  <message>
   <source>pixel must be a width and a height above zero.</source>
   <translation>pixel debe ser un ancho y un alto mayores que cero.</translation>
  </message>
  <message>
   <source>The mask has shape {shape}. Give it as ({count}, {total}).</source>
   <translation>La máscara tiene la forma {shape}. Indíquela como ({count}, {total}).</translation>
  </message>
  <message>
   <source>For cell means, x and y must each have two or more evenly spaced values.</source>
   <translation>Para medias de celdas, x e y deben tener dos o más valores equiespaciados.</translation>
  </message>
  <message>
   <source>A zone is a {get}. Give a Polygon or a MultiPolygon.</source>
   <translation>Una zona es de tipo {get}. Indique un Polygon o un MultiPolygon.</translation>
  </message>
  <message>
   <source>A ring of a zone must be finite numbers of shape (n, 2).</source>
   <translation>Un anillo de una zona debe tener números finitos con la forma (n, 2).</translation>
  </message>
  <message>
   <source>learnt trend</source>
   <translation>tendencia aprendida</translation>
  </message>
  <message>
   <source>{name}={length:g} must be above zero. Leave it blank to have it chosen.</source>
   <translation>{name}={length:g} debe ser mayor que cero. Déjelo en blanco para que se elija.</translation>
  </message>
  <message>
   <source>CUTOFF and LAG give more than {most_lags:,} bins. Raise LAG.</source>
   <translation>CUTOFF y LAG dan más de {most_lags:,} clases. Aumente LAG.</translation>
  </message>
  <message>
   <source>These points have no one north, so they have no variogram map.</source>
   <translation>Estos puntos no tienen un solo norte, y por eso no tienen mapa variográfico.</translation>
  </message>
  <message>
   <source>There is no direction {direction!r}. Choose one of {directions}.</source>
   <translation>La dirección {direction!r} no existe. Elija entre {directions}.</translation>
  </message>
  <message>
   <source>MODEL={model!r} is not known. Choose one of auto, {names}.</source>
   <translation>MODEL={model!r} es desconocido. Elija entre auto, {names}.</translation>
  </message>
  <message>
   <source>MODEL={model} has no sill and no range. Leave SILL and the ranges blank, or give VARIOGRAM, such as nugget(0.1) + linear(0.002) or power(0.002, 1.5).</source>
   <translation>MODEL={model} no tiene meseta ni alcance. Deje SILL y los alcances en blanco, o indique VARIOGRAM, como nugget(0.1) + linear(0.002) o power(0.002, 1.5).</translation>
  </message>
  <message>
   <source>{name}={value:g} {problem}. Leave it blank to have it fitted.</source>
   <translation>{name}={value:g} {problem}. Déjelo en blanco para que se ajuste.</translation>
  </message>
  <message>
   <source>Every point has the same {axis}, so {name} cannot be fitted. Give {parameter}.</source>
   <translation>Todos los puntos tienen el mismo {axis}, así que {name} no se puede ajustar. Indique {parameter}.</translation>
  </message>
  <message>
   <source>{unknown!r} cannot be locked. Choose among {names}.</source>
   <translation>No se puede bloquear {unknown!r}. Elija entre {names}.</translation>
  </message>
  <message>
   <source>A fit needs {fewest_sites} sites whose values differ, and a model with a sill above zero.</source>
   <translation>Un ajuste requiere {fewest_sites} sitios con valores distintos, y un modelo con meseta mayor que cero.</translation>
  </message>
  <message>
   <source>A variogram cannot be fitted to fewer than {fewest} sites. What was not given has its default: no nugget, the values' variance as the sill, and the points' extent as the range. Give VARIOGRAM to choose.</source>
   <translation>No se puede ajustar un variograma a menos de {fewest} sitios. Lo que no se indicó tiene su valor predeterminado: ningún efecto pepita, la varianza de los valores como meseta, y la extensión de los puntos como alcance. Indique VARIOGRAM para elegir.</translation>
  </message>
  <message>
   <source>Fitting the variogram.</source>
   <translation>Ajustando el variograma.</translation>
  </message>
  <message>
   <source>numba is not in use, and would make this several times as quick. {cure}</source>
   <translation>numba no está en uso, y haría esto varias veces más rápido. {cure}</translation>
  </message>
  <message>
   <source>there are so few sites</source>
   <translation>hay muy pocos sitios</translation>
  </message>
  <message>
   <source>the fast code is not compiled</source>
   <translation>el código rápido no está compilado</translation>
  </message>
  <message>
   <source>numba is not in use</source>
   <translation>numba no está en uso</translation>
  </message>
  <message>
   <source>Cokriging of {count:,} measurements</source>
   <translation>El cokriging de {count:,} mediciones</translation>
  </message>
  <message>
   <source>Thin the secondaries.</source>
   <translation>Reduzca la densidad de las secundarias.</translation>
  </message>
  <message>
   <source>{count:,} {things} are cut off from every point by BARRIERS, and are NoData.</source>
   <translation>{count:,} {things} están aisladas de todos los puntos por BARRIERS, y son NoData.</translation>
  </message>
  <message>
   <source>BARRIERS are solved on a lattice with cells of about {cell:,g}, so TOLERANCE does not apply. Judged by a coarser lattice, the map is typically {typical:.1g} standard deviations from exact, and at worst {residual:.1g}.</source>
   <translation>BARRIERS se resuelven en una retícula con celdas de unos {cell:,g}, así que TOLERANCE no se aplica. A juzgar por una retícula más gruesa, el mapa queda típicamente a {typical:.1g} desviaciones estándar del exacto, y en el peor caso a {residual:.1g}.</translation>
  </message>
  <message>
   <source>{count:,} {things} have no neighbour in reach, or too few for the drift, and are NoData.</source>
   <translation>{count:,} {things} no tienen vecino al alcance, o tienen muy pocos para la deriva, y son NoData.</translation>
  </message>
  <message>
   <source>METHOD=distributed serves plain maps and predictions alone. Use METHOD=auto here.</source>
   <translation>METHOD=distributed solo sirve para mapas y predicciones simples. Use METHOD=auto aquí.</translation>
  </message>
  <message>
   <source>The {taper} taper is less smooth than the model, so the map does not approach the untapered one as the points get denser. Choose a smoother TAPER if there is one, or METHOD=fast.</source>
   <translation>La función de atenuación {taper} es menos suave que el modelo, así que el mapa no se acerca al mapa sin atenuar cuando los puntos se densifican. Elija un TAPER más suave, si lo hay, o METHOD=fast.</translation>
  </message>
  <message>
   <source>The top hat taper is positive definite only in one dimension. TAPER=spherical is safe here.</source>
   <translation>La atenuación rectangular solo es definida positiva en una dimensión. TAPER=spherical es seguro aquí.</translation>
  </message>
  <message>
   <source>METHOD={name} needs a model with a sill. Give RADIUS, or use METHOD=fast.</source>
   <translation>METHOD={name} requiere un modelo con meseta. Indique RADIUS, o use METHOD=fast.</translation>
  </message>
  <message>
   <source>Shorten {parameter}, which is {reach:.4g}, or use METHOD=fast.</source>
   <translation>Reduzca {parameter}, que es {reach:.4g}, o use METHOD=fast.</translation>
  </message>
  <message>
   <source>METHOD={name} would give cells about {most:,.0f} neighbours, and the limit is {most_neighbours:,}. {cure}</source>
   <translation>METHOD={name} daría a las celdas unos {most:,.0f} vecinos, y el límite es {most_neighbours:,}. {cure}</translation>
  </message>
  <message>
   <source>{parameter}={value!r} is not known. Choose one of {names}.</source>
   <translation>{parameter}={value!r} es desconocido. Elija entre {names}.</translation>
  </message>
  <message>
   <source>{parameter}={distance:g} must be above zero. Leave it blank to have it chosen.</source>
   <translation>{parameter}={distance:g} debe ser mayor que cero. Déjelo en blanco para que se elija.</translation>
  </message>
  <message>
   <source>NEIGHBOURS={neighbours} must be a whole number from 1 to {most_neighbours:,}.</source>
   <translation>NEIGHBOURS={neighbours} debe ser un número entero de 1 a {most_neighbours:,}.</translation>
  </message>
  <message>
   <source>TOLERANCE={tolerance:g} must be from {tolerances:g} to {other_tolerances:g}.</source>
   <translation>TOLERANCE={tolerance:g} debe estar entre {tolerances:g} y {other_tolerances:g}.</translation>
  </message>
  <message>
   <source>The variogram has no variance, but the values differ. Give it a sill above zero.</source>
   <translation>El variograma no tiene varianza, pero los valores difieren. Dele una meseta mayor que cero.</translation>
  </message>
  <message>
   <source>TOLERANCE={tolerance:g} is out of reach for this model on these points: the best was {reached:.1e}. Raise TOLERANCE or the nugget.</source>
   <translation>TOLERANCE={tolerance:g} es inalcanzable con este modelo en estos puntos: lo mejor fue {reached:.1e}. Aumente TOLERANCE o el efecto pepita.</translation>
  </message>
  <message>
   <source>The kriging equations cannot be solved to the tolerance with this model. Give it a larger nugget or a shorter range, or choose a rougher model, such as exponential.</source>
   <translation>Las ecuaciones de kriging no se pueden resolver dentro de la tolerancia con este modelo. Dele un efecto pepita mayor o un alcance menor, o elija un modelo más rugoso, como el exponencial.</translation>
  </message>
  <message>
   <source>In QGIS, run 'Install the accelerator' from the toolbox, or: qgis_process run fastkriging:installaccelerator
Outside QGIS: python -m pip install numba numpy=={version}</source>
   <translation>En QGIS, ejecute 'Instalar el acelerador' desde la caja de herramientas, o: qgis_process run fastkriging:installaccelerator
Fuera de QGIS: python -m pip install numba numpy=={version}</translation>
  </message>
  <message>
   <source>Use fewer, or solve on a Dask cluster with METHOD=distributed and SCHEDULER.</source>
   <translation>Use menos, o resuelva en un clúster de Dask con METHOD=distributed y SCHEDULER.</translation>
  </message>
  <message>
   <source>Use METHOD=fast, which gives the same map.</source>
   <translation>Use METHOD=fast, que da el mismo mapa.</translation>
  </message>
  <message>
   <source>METHOD=direct takes at most {most_direct:,} sites, and there are {sites:,}. {cure}</source>
   <translation>METHOD=direct admite como máximo {most_direct:,} sitios, y hay {sites:,}. {cure}</translation>
  </message>
  <message>
   <source>METHOD={name} needs the package numba, and METHOD=auto does not. {cure}</source>
   <translation>METHOD={name} necesita el paquete numba, y METHOD=auto no. {cure}</translation>
  </message>
  <message>
   <source>METHOD=ifgt serves Gaussian models only. Set MODEL=gaussian. Or: {cure}</source>
   <translation>METHOD=ifgt solo sirve para modelos gaussianos. Defina MODEL=gaussian. O bien: {cure}</translation>
  </message>
  <message>
   <source>METHOD=ann needs a model with a sill. {cure}</source>
   <translation>METHOD=ann requiere un modelo con meseta. {cure}</translation>
  </message>
  <message>
   <source>METHOD={name} on {sites:,} sites</source>
   <translation>METHOD={name} con {sites:,} sitios</translation>
  </message>
  <message>
   <source>Or leave SCHEDULER blank, to work on this machine.</source>
   <translation>O deje SCHEDULER en blanco, para trabajar en este equipo.</translation>
  </message>
  <message>
   <source>SCHEDULER needs the package distributed. Install it with pip. {cure}</source>
   <translation>SCHEDULER necesita el paquete distributed. Instálelo con pip. {cure}</translation>
  </message>
  <message>
   <source>No Dask scheduler answers at {address!r} ({error}). Start one with 'dask scheduler', and give the address that it prints. {cure}</source>
   <translation>Ningún planificador de Dask responde en {address!r} ({error}). Inicie uno con 'dask scheduler', e indique la dirección que muestre. {cure}</translation>
  </message>
  <message>
   <source>The {task} are computed on the cluster's {threads} threads.</source>
   <translation>El cálculo ({task}) se hace en los {threads} hilos del clúster.</translation>
  </message>
  <message>
   <source>The cluster failed ({error!r:.300}). Check its log and its memory. {cure}</source>
   <translation>El clúster falló ({error!r:.300}). Compruebe su registro y su memoria. {cure}</translation>
  </message>
  <message>
   <source>client must be a distributed.Client.</source>
   <translation>client debe ser un distributed.Client.</translation>
  </message>
  <message>
   <source>The Dask cluster has no workers. Start some with 'dask worker'. {cure}</source>
   <translation>El clúster de Dask no tiene workers. Inicie algunos con 'dask worker'. {cure}</translation>
  </message>
  <message>
   <source>Not every worker has this version of kriging_core. Install the wheel of this release on each of them.</source>
   <translation>No todos los workers tienen esta versión de kriging_core. Instale en cada uno el wheel de esta versión.</translation>
  </message>
  <message>
   <source>The Dask cluster runs Python {names}, and this is Python {python_version}. Start its scheduler and its workers with Python {get_python_version}. {cure}</source>
   <translation>El clúster de Dask usa Python {names}, y este es Python {python_version}. Inicie su planificador y sus workers con Python {get_python_version}. {cure}</translation>
  </message>
  <message>
   <source>The Dask cluster has numpy {names}, and this program has numpy {version}. For its scheduler and its workers, run: pip install numpy=={version}. {cure}</source>
   <translation>El clúster de Dask tiene numpy {names}, y este programa tiene numpy {version}. Para su planificador y sus workers, ejecute: pip install numpy=={version}. {cure}</translation>
  </message>
  <message>
   <source>A worker has no CUDA device or no CuPy, so it used METHOD=fast. The map is the same.</source>
   <translation>Un worker no tiene dispositivo CUDA o no tiene CuPy, y usó METHOD=fast. El mapa es el mismo.</translation>
  </message>
  <message>
   <source>BLOCK cannot be combined with a channel. Use smaller cells, or give the blocks as zones.</source>
   <translation>No se puede combinar BLOCK con un cauce. Use celdas más pequeñas, o indique los bloques como zonas.</translation>
  </message>
  <message>
   <source>Cell means on the globe need a Space without an outline. Leave it out.</source>
   <translation>Las medias de celdas en el globo requieren un Space sin contorno. Prescinda de él.</translation>
  </message>
  <message>
   <source>found anew in each iteration</source>
   <translation>buscados de nuevo en cada iteración</translation>
  </message>
  <message>
   <source>Or use METHOD=fast, which gives the same map without a GPU.</source>
   <translation>O use METHOD=fast, que da el mismo mapa sin GPU.</translation>
  </message>
  <message>
   <source>METHOD=gpu needs the package CuPy, which could not be imported ({error}). Install it with: {version}. For a driver of CUDA 13, write cuda13x. {cure}</source>
   <translation>METHOD=gpu necesita el paquete CuPy, que no se pudo importar ({error}). Instálelo con: {version}. Para un controlador de CUDA 13, escriba cuda13x. {cure}</translation>
  </message>
  <message>
   <source>none is installed</source>
   <translation>no hay ninguno instalado</translation>
  </message>
  <message>
   <source>CuPy finds no CUDA device ({reason}). Check the NVIDIA driver. {cure}</source>
   <translation>CuPy no encuentra un dispositivo CUDA ({reason}). Compruebe el controlador de NVIDIA. {cure}</translation>
  </message>
  <message>
   <source>CuPy could not run on the CUDA device ({error}). Check that CuPy matches the installed CUDA and that the device has free memory. {cure}</source>
   <translation>CuPy no pudo ejecutarse en el dispositivo CUDA ({error}). Compruebe que CuPy corresponde al CUDA instalado y que el dispositivo tiene memoria libre. {cure}</translation>
  </message>
  <message>
   <source>The IFGT uses {size} and a cut-off of {reaches:.4g}.</source>
   <translation>La IFGT usa {size} y un corte de {reaches:.4g}.</translation>
  </message>
  <message>
   <source>The tapered matrix does not fit in memory. Shorten TAPER_RANGE, or use METHOD=fast.</source>
   <translation>La matriz atenuada no cabe en la memoria. Reduzca TAPER_RANGE, o use METHOD=fast.</translation>
  </message>
  <message>
   <source>it is not installed</source>
   <translation>no está instalado</translation>
  </message>
  <message>
   <source>it cannot be imported: {error}</source>
   <translation>no se puede importar: {error}</translation>
  </message>
  <message>
   <source>its version, {version}, is older than {oldest}</source>
   <translation>su versión, {version}, es anterior a la {oldest}</translation>
  </message>
  <message>
   <source>The {name} are not an array of numbers ({error}).</source>
   <translation>Los datos ({name}) no son una matriz de números ({error}).</translation>
  </message>
  <message>
   <source>The top hat taper has made the system indefinite, so it has no kriging solution. Choose another TAPER, or a larger nugget.</source>
   <translation>La atenuación rectangular hizo indefinido el sistema, y no tiene solución de kriging. Elija otro TAPER, o un efecto pepita mayor.</translation>
  </message>
  <message>
   <source>Longitude and latitude need the package pyproj ({error}). Install it, or set a projected TARGET_CRS.</source>
   <translation>La longitud y la latitud requieren el paquete pyproj ({error}). Instálelo, o defina un TARGET_CRS proyectado.</translation>
  </message>
  <message>
   <source>{job} needs about {needed:,.1f} GB of memory, and the limit on this machine is {usable:,.1f} GB. {cure}</source>
   <translation>{job} necesita unos {needed:,.1f} GB de memoria, y el límite en este equipo es {usable:,.1f} GB. {cure}</translation>
  </message>
  <message>
   <source>A realisation cannot be solved to TOLERANCE with this model. Give it a larger nugget.</source>
   <translation>Una realización no se puede resolver dentro de TOLERANCE con este modelo. Dele un efecto pepita mayor.</translation>
  </message>
  <message>
   <source>METHOD=multigrid gives no standard errors and no cell means. Use METHOD=dual.</source>
   <translation>METHOD=multigrid no da errores estándar ni medias de celdas. Use METHOD=dual.</translation>
  </message>
  <message>
   <source>METHOD=multigrid was solved for a grid, and some targets lie outside it. Widen it.</source>
   <translation>METHOD=multigrid se resolvió para una malla, y algunas posiciones están fuera de ella. Amplíela.</translation>
  </message>
  <message>
   <source>METHOD=multigrid gives predictions and nothing else. Use METHOD=dual.</source>
   <translation>METHOD=multigrid da predicciones y nada más. Use METHOD=dual.</translation>
  </message>
  <message>
   <source>A cell has {lengths:,} sites in reach. Shorten RADIUS or TAPER_RANGE, or use METHOD=fast.</source>
   <translation>Una celda tiene {lengths:,} sitios al alcance. Reduzca RADIUS o TAPER_RANGE, o use METHOD=fast.</translation>
  </message>
  <message>
   <source>The standard error cannot be computed for so smooth a model. Give it a larger nugget.</source>
   <translation>El error estándar no se puede calcular para un modelo tan suave. Dele un efecto pepita mayor.</translation>
  </message>
  <message>
   <source>The cells are too large for their means to meet TOLERANCE. Lower PIXEL_SIZE.</source>
   <translation>Las celdas son demasiado grandes para que sus medias cumplan TOLERANCE. Reduzca PIXEL_SIZE.</translation>
  </message>
  <message>
   <source>The cells' means may miss TOLERANCE: the finest sum over a cell still moved them by {change:.1e} standard deviations. Lower PIXEL_SIZE.</source>
   <translation>Las medias de las celdas pueden no cumplir TOLERANCE: la suma más fina sobre una celda aún las movió {change:.1e} desviaciones estándar. Reduzca PIXEL_SIZE.</translation>
  </message>
  <message>
   <source>Kriging around BARRIERS</source>
   <translation>El kriging alrededor de BARRIERS</translation>
  </message>
  <message>
   <source>Close other programs.</source>
   <translation>Cierre otros programas.</translation>
  </message>
  <message>
   <source>The uncertainty of the drift could not be computed fully for this model, so the standard error may be too large far from the points. Give the model a larger nugget, or choose a simpler TREND.</source>
   <translation>La incertidumbre de la deriva no se pudo calcular del todo para este modelo, así que el error estándar puede ser demasiado grande lejos de los puntos. Dé al modelo un efecto pepita mayor, o elija una TREND más sencilla.</translation>
  </message>
  <message>
   <source>METHOD=multigrid on {count:,} cells</source>
   <translation>METHOD=multigrid con {count:,} celdas</translation>
  </message>
  <message>
   <source>Raise PIXEL_SIZE, or use METHOD=dual.</source>
   <translation>Aumente PIXEL_SIZE, o use METHOD=dual.</translation>
  </message>
  <message>
   <source>METHOD=multigrid does not reach TOLERANCE on these points. Use METHOD=dual.</source>
   <translation>METHOD=multigrid no alcanza TOLERANCE en estos puntos. Use METHOD=dual.</translation>
  </message>
  <message>
   <source>{count:,} of {total:,} points lie exactly on a line of BARRIERS, and were skipped. Move each to its side. Look at {places}.</source>
   <translation>{count:,} de {total:,} puntos están exactamente sobre una línea de BARRIERS, y se omitieron. Mueva cada uno a su lado. Vea {places}.</translation>
  </message>
  <message>
   <source>{count:,} of {total:,} points lie in a pocket of BARRIERS too small for the lattice, and were skipped. Simplify the lines. Look at {places}.</source>
   <translation>{count:,} de {total:,} puntos están en un recoveco de BARRIERS demasiado pequeño para la retícula, y se omitieron. Simplifique las líneas. Vea {places}.</translation>
  </message>
  <message>
   <source>{count:,} of {total:,} points lie on or just beyond a shore of BARRIERS, and were taken to be on the side of the others. Look at {places}.</source>
   <translation>{count:,} de {total:,} puntos están sobre una orilla de BARRIERS o justo más allá, y se pusieron del lado de los demás. Vea {places}.</translation>
  </message>
  <message>
   <source>A line of BARRIERS is nearly a ring, but is open at {places}. Correlation may pass there, and the map covers both sides. If it is a shore, close it or give it as a polygon.</source>
   <translation>Una línea de BARRIERS es casi un anillo, pero está abierta en {places}. La correlación puede pasar por allí, y el mapa cubre ambos lados. Si es una orilla, ciérrela o indíquela como polígono.</translation>
  </message>
  <message>
   <source>Lines of BARRIERS nearly meet at {places}. So narrow a gap may count as open or as closed. Join the lines, or widen the gap.</source>
   <translation>Unas líneas de BARRIERS casi se tocan en {places}. Un paso tan estrecho puede contar como abierto o como cerrado. Una las líneas, o ensanche el paso.</translation>
  </message>
  <message>
   <source>MODEL={model} cannot go around BARRIERS. Set MODEL=matern or MODEL=auto.</source>
   <translation>MODEL={model} no puede rodear BARRIERS. Defina MODEL=matern o MODEL=auto.</translation>
  </message>
  <message>
   <source>With BARRIERS, VARIOGRAM takes a nugget and one Matérn term of smoothness 1, as in nugget(0.05) + matern(1, 200, smoothness=1). Give such a one, or leave it blank to have it fitted.</source>
   <translation>Con BARRIERS, VARIOGRAM admite un efecto pepita y un término de Matérn de suavidad 1, como en nugget(0.05) + matern(1, 200, smoothness=1). Indique uno así, o déjelo en blanco para que se ajuste.</translation>
  </message>
  <message>
   <source>No line of BARRIERS comes near the points. If that is a surprise, check its CRS.</source>
   <translation>Ninguna línea de BARRIERS pasa cerca de los puntos. Si no lo esperaba, compruebe su SRC.</translation>
  </message>
  <message>
   <source>No point is left. {cause}</source>
   <translation>No queda ningún punto. {cause}</translation>
  </message>
  <message>
   <source>{places} and elsewhere</source>
   <translation>{places} y otros lugares</translation>
  </message>
  <message>
   <source>Fitting the variogram, with the barriers in place.</source>
   <translation>Ajustando el variograma, con las barreras puestas.</translation>
  </message>
  <message>
   <source>The values follow the covariates and do not level off at zero, so the map may go below zero.</source>
   <translation>Los valores siguen a las covariables y no se estabilizan en cero, así que el mapa puede bajar de cero.</translation>
  </message>
  <message>
   <source>No value is negative, so no prediction or interval is.</source>
   <translation>Ningún valor es negativo, así que ninguna predicción ni intervalo lo es.</translation>
  </message>
  <message>
   <source>The heights along the {count:,} breaklines were kept, and the slope may jump across them.</source>
   <translation>Se conservaron las cotas a lo largo de las {count:,} líneas de rotura, y la pendiente puede saltar al cruzarlas.</translation>
  </message>
  <message>
   <source>The heights along the {count:,} breaklines were kept. With more than {most:,} points, the slopes beside them come from the points alone.</source>
   <translation>Se conservaron las cotas a lo largo de las {count:,} líneas de rotura. Con más de {most:,} puntos, las pendientes junto a ellas proceden solo de los puntos.</translation>
  </message>
  <message>
   <source>The standard errors follow how hard each place is to predict.</source>
   <translation>Los errores estándar siguen la dificultad de predecir cada lugar.</translation>
  </message>
  <message>
   <source>No place is clearly harder to predict than another, so the standard errors are the variogram's.</source>
   <translation>Ningún lugar es claramente más difícil de predecir que otro, así que los errores estándar son los del variograma.</translation>
  </message>
  <message>
   <source>The standard errors were multiplied by {factor:.3g}, to match those of the points in cross-validation.</source>
   <translation>Los errores estándar se multiplicaron por {factor:.3g}, para igualar los de los puntos en la validación cruzada.</translation>
  </message>
  <message>
   <source>In cross-validation the points were missed to one side, as they are where a bank is steep. So the map was shifted by {shift:+.3g} on average, which is {share:+.0%} of the points' mean. To do without that, set ERROR_MODEL=stationary.</source>
   <translation>En la validación cruzada, los errores en los puntos cayeron hacia un solo lado, como ocurre donde la orilla es empinada. Por eso el mapa se desplazó {shift:+.3g} en promedio, que es el {share:+.0%} de la media de los puntos. Para evitarlo, defina ERROR_MODEL=stationary.</translation>
  </message>
  <message>
   <source>The map was shifted by {shift:+.3g} on average, so that its predictions add up to the values.</source>
   <translation>El mapa se desplazó {shift:+.3g} en promedio, para que sus predicciones sumen lo que los valores.</translation>
  </message>
  <message>
   <source>Many values are zero, so each place also has a probability of being exactly zero.</source>
   <translation>Muchos valores son cero, así que cada lugar tiene también una probabilidad de ser exactamente cero.</translation>
  </message>
  <message>
   <source>{count:,} values are limits. Each was estimated from its limit and its neighbours.</source>
   <translation>{count:,} valores son límites. Cada uno se estimó por su límite y sus vecinos.</translation>
  </message>
  <message>
   <source>Line {uneven} has more than one value, so it is no contour. Leave out CONTOURS.</source>
   <translation>La línea {uneven} tiene más de un valor, así que no es una curva de nivel. Prescinda de CONTOURS.</translation>
  </message>
  <message>
   <source>CONTOURS needs lines of at least two levels. Give the field of their levels as LINES_FIELD.</source>
   <translation>CONTOURS requiere líneas de al menos dos niveles. Indique el campo de sus niveles como LINES_FIELD.</translation>
  </message>
  <message>
   <source>Each value was held between the levels of the contours around it.</source>
   <translation>Cada valor se mantuvo entre los niveles de las curvas que lo rodean.</translation>
  </message>
  <message>
   <source>The covariates do not predict better than the points alone, so the map does without them.</source>
   <translation>Las covariables no predicen mejor que los puntos solos, así que el mapa prescinde de ellas.</translation>
  </message>
  <message>
   <source>Dropped what is constant at the points, or repeats the trend or others: {names}.</source>
   <translation>Se descartó lo que es constante en los puntos, o repite la tendencia u otras covariables: {names}.</translation>
  </message>
  <message>
   <source>Dropped what is constant at the points, or repeats the trend or others: {names} and {more:,} more.</source>
   <translation>Se descartó lo que es constante en los puntos, o repite la tendencia u otras covariables: {names} y {more:,} más.</translation>
  </message>
  <message>
   <source>{count:,} covariates are too many for a linear drift on {sites:,} sites, and may make the map worse than none. Set COVARIATE_MODEL=auto, and leave VARIOGRAM blank.</source>
   <translation>{count:,} covariables son demasiadas para una deriva lineal en {sites:,} sitios, y pueden dejar el mapa peor que sin ninguna. Defina COVARIATE_MODEL=auto, y deje VARIOGRAM en blanco.</translation>
  </message>
  <message>
   <source>VARIOGRAM was fitted with covariates. Give the same COVARIATES, or leave it blank.</source>
   <translation>VARIOGRAM se ajustó con covariables. Indique las mismas COVARIATES, o déjelo en blanco.</translation>
  </message>
  <message>
   <source>The covariates enter as a linear drift.</source>
   <translation>Las covariables entran como deriva lineal.</translation>
  </message>
  <message>
   <source>Learning the effects of {count:,} covariates.</source>
   <translation>Aprendiendo los efectos de {count:,} covariables.</translation>
  </message>
  <message>
   <source>A trend was learnt from the covariates.</source>
   <translation>Se aprendió una tendencia de las covariables.</translation>
  </message>
  <message>
   <source>The variogram was given.</source>
   <translation>El variograma se indicó.</translation>
  </message>
  <message>
   <source>The variogram could not be fitted, so what was not given has its default.</source>
   <translation>El variograma no se pudo ajustar, así que lo que no se indicó tiene su valor predeterminado.</translation>
  </message>
  <message>
   <source>The variogram is the posterior mean over a grid of models, which suits a small survey.</source>
   <translation>El variograma es la media a posteriori sobre una malla de modelos, lo que conviene a un muestreo pequeño.</translation>
  </message>
  <message>
   <source>The variogram was fitted by maximum likelihood.</source>
   <translation>El variograma se ajustó por máxima verosimilitud.</translation>
  </message>
  <message>
   <source>The variogram has a fixed shape. Its sill was fitted to lines that were held out whole.</source>
   <translation>El variograma tiene una forma fija. Su meseta se ajustó a líneas ocultadas enteras.</translation>
  </message>
  <message>
   <source>The variogram has a fixed shape. Its sill was fitted to sections that were held out whole.</source>
   <translation>El variograma tiene una forma fija. Su meseta se ajustó a secciones ocultadas enteras.</translation>
  </message>
  <message>
   <source>barriers must be a Barriers object. Give Barriers(lines).</source>
   <translation>barriers debe ser un objeto Barriers. Indique Barriers(lines).</translation>
  </message>
  <message>
   <source>{name}={value!r} is not known. Choose one of {names}.</source>
   <translation>{name}={value!r} es desconocido. Elija entre {names}.</translation>
  </message>
  <message>
   <source>MINIMUM and MAXIMUM must be finite numbers, and MINIMUM the smaller.</source>
   <translation>MINIMUM y MAXIMUM deben ser números finitos, y MINIMUM, el menor.</translation>
  </message>
  <message>
   <source>TRANSFORM={transform!r} is not known. Choose one of {names}.</source>
   <translation>TRANSFORM={transform!r} es desconocido. Elija entre {names}.</translation>
  </message>
  <message>
   <source>VARIOGRAM names a transform of its own, after 'of'. Take that out, or set TRANSFORM=auto.</source>
   <translation>VARIOGRAM indica una transformación propia, tras 'of'. Quítela, o defina TRANSFORM=auto.</translation>
  </message>
  <message>
   <source>PERIOD must be a finite number above zero, such as 360.</source>
   <translation>PERIOD debe ser un número finito mayor que cero, como 360.</translation>
  </message>
  <message>
   <source>MEAN={mean:g} must be a finite number, and above zero with TRANSFORM=log.</source>
   <translation>MEAN={mean:g} debe ser un número finito, y mayor que cero con TRANSFORM=log.</translation>
  </message>
  <message>
   <source>VARIOGRAM must be text, such as "nugget(0.05) + exponential(1, 200)".</source>
   <translation>VARIOGRAM debe ser un texto, como "nugget(0.05) + exponential(1, 200)".</translation>
  </message>
  <message>
   <source>{count:,} points lack a value, a place or a covariate, and were skipped.</source>
   <translation>A {count:,} puntos les falta el valor, la posición o una covariable, y se omitieron.</translation>
  </message>
  <message>
   <source>Skipped {count:,} of {total:,} points: a covariate has no value there. Most are gaps in {covariate}. To use those points, leave it out.</source>
   <translation>Se omitieron {count:,} de {total:,} puntos: una covariable no tiene valor allí. La mayoría son huecos en {covariate}. Para usar esos puntos, prescinda de ella.</translation>
  </message>
  <message>
   <source>Skipped {count:,} of {total:,} points: they are non-detects, and NON_DETECTS=skip.</source>
   <translation>Se omitieron {count:,} de {total:,} puntos: son no detectados, y NON_DETECTS=skip.</translation>
  </message>
  <message>
   <source>Skipped {count:,} of {total:,} points: their limit leaves open whether they pass THRESHOLD.</source>
   <translation>Se omitieron {count:,} de {total:,} puntos: su límite deja en duda si superan THRESHOLD.</translation>
  </message>
  <message>
   <source>Skipped {count:,} of {total:,} points: they lie beyond {name}={bound:g}.</source>
   <translation>Se omitieron {count:,} de {total:,} puntos: están más allá de {name}={bound:g}.</translation>
  </message>
  <message>
   <source>{count:,} outliers were downweighted.</source>
   <translation>Se redujo el peso de {count:,} valores atípicos.</translation>
  </message>
  <message>
   <source>BARRIERS has no lines, so the map has no barriers. Check that layer.</source>
   <translation>BARRIERS no tiene líneas, así que el mapa no tiene barreras. Compruebe esa capa.</translation>
  </message>
  <message>
   <source>For cokriging, each sill of VARIOGRAM is a matrix. Leave it blank to see one.</source>
   <translation>Para el cokriging, cada meseta de VARIOGRAM es una matriz. Déjelo en blanco para ver uno.</translation>
  </message>
  <message>
   <source>VARIOGRAM has {count} variables, and the run has {total}. Give it a row for each.</source>
   <translation>VARIOGRAM tiene {count} variables, y la ejecución tiene {total}. Dele una fila por cada una.</translation>
  </message>
  <message>
   <source>The secondary {name!r} has other coordinates than the primary. Give both the same.</source>
   <translation>La secundaria {name!r} tiene coordenadas distintas de las de la primaria. Dé las mismas a ambas.</translation>
  </message>
  <message>
   <source>The secondary {name!r} has no values. Leave it out.</source>
   <translation>La secundaria {name!r} no tiene valores. Prescinda de ella.</translation>
  </message>
  <message>
   <source>The secondary {name!r} is constant, so it tells nothing. Leave it out.</source>
   <translation>La secundaria {name!r} es constante, y no aporta nada. Prescinda de ella.</translation>
  </message>
  <message>
   <source>Fitting the model of coregionalisation.</source>
   <translation>Ajustando el modelo de corregionalización.</translation>
  </message>
  <message>
   <source>the primary</source>
   <translation>la primaria</translation>
  </message>
  <message>
   <source>VARIOGRAM gives {name} no sill. Give it one, or leave VARIOGRAM blank.</source>
   <translation>En VARIOGRAM, {name} no tiene meseta. Dele una, o deje VARIOGRAM en blanco.</translation>
  </message>
  <message>
   <source>The map was cokriged with {names}.</source>
   <translation>El mapa se hizo por cokriging con {names}.</translation>
  </message>
  <message>
   <source>The secondary {name!r} lies far from every point of the primary. Check its extent and its CRS.</source>
   <translation>La secundaria {name!r} está lejos de todos los puntos de la primaria. Compruebe su extensión y su SRC.</translation>
  </message>
  <message>
   <source>The secondary {name!r} is a copy of the primary, so it adds nothing. Leave it out.</source>
   <translation>La secundaria {name!r} es una copia de la primaria, y no añade nada. Prescinda de ella.</translation>
  </message>
  <message>
   <source>To fit the model, the primary needs {fewest_sites} sites whose values differ. Give VARIOGRAM.</source>
   <translation>Para ajustar el modelo, la primaria necesita {fewest_sites} sitios con valores distintos. Indique VARIOGRAM.</translation>
  </message>
  <message>
   <source>The points lie on {sections:,} cross-sections, which are about {width:.3g} long. Distances were measured along and across the channel, and the bed was taken to change {times:g} times as fast across as along.</source>
   <translation>Los puntos están en {sections:,} secciones transversales, de unos {width:.3g} de largo. Las distancias se midieron a lo largo y a lo ancho del cauce, y se supuso que el lecho cambia {times:g} veces más deprisa a lo ancho que a lo largo.</translation>
  </message>
  <message>
   <source>{count:,} measurements lie at {sites:,} sites. Repeats are averaged.</source>
   <translation>{count:,} mediciones están en {sites:,} sitios. Las repeticiones se promedian.</translation>
  </message>
  <message>
   <source>numba is not used, because {cause}. The map is the same without it, but slower. {cure}</source>
   <translation>numba no se usa, porque {cause}. El mapa es el mismo sin él, pero tarda más. {cure}</translation>
  </message>
  <message>
   <source>The model is too smooth for these points with a nugget of {asked:g}. The nugget was raised to {used:g}, the least that makes it stable.</source>
   <translation>El modelo es demasiado suave para estos puntos con un efecto pepita de {asked:g}. El efecto pepita se aumentó a {used:g}, el mínimo que lo hace estable.</translation>
  </message>
  <message>
   <source>Some points are too close for a spline with SMOOTHING={asked:g}. It was raised to {used:g}, the least that makes it stable.</source>
   <translation>Algunos puntos están demasiado cerca para un spline con SMOOTHING={asked:g}. Se aumentó a {used:g}, el mínimo que lo hace estable.</translation>
  </message>
  <message>
   <source>The map goes around the barriers, on a lattice that is at worst about {residual:.1g} standard deviations from exact.</source>
   <translation>El mapa rodea las barreras, en una retícula que, en el peor caso, queda a unas {residual:.1g} desviaciones estándar del exacto.</translation>
  </message>
  <message>
   <source>The method was {name}.</source>
   <translation>El método fue {name}.</translation>
  </message>
  <message>
   <source>square root</source>
   <translation>raíz cuadrada</translation>
  </message>
  <message>
   <source>fourth root</source>
   <translation>raíz cuarta</translation>
  </message>
  <message>
   <source>reciprocal square root</source>
   <translation>inversa de la raíz cuadrada</translation>
  </message>
  <message>
   <source>The values were transformed before kriging ({name}), and the results were transformed back.</source>
   <translation>Los valores se transformaron antes del kriging ({name}), y los resultados se devolvieron a su escala.</translation>
  </message>
  <message>
   <source>The logarithms were kriged, and transformed back without bias.</source>
   <translation>Se interpolaron los logaritmos, y se devolvieron a su escala sin sesgo.</translation>
  </message>
  <message>
   <source>Values above {threshold:g} were kriged as ones, and the others as zeros.</source>
   <translation>Los valores mayores que {threshold:g} se interpolaron como unos, y los demás como ceros.</translation>
  </message>
  <message>
   <source>power {power:g}</source>
   <translation>potencia {power:g}</translation>
  </message>
  <message>
   <source>No transform predicted clearly better than none.</source>
   <translation>Ninguna transformación predijo claramente mejor que los valores originales.</translation>
  </message>
  <message>
   <source>The values were not transformed.</source>
   <translation>Los valores no se transformaron.</translation>
  </message>
  <message>
   <source>Choosing the transform.</source>
   <translation>Eligiendo la transformación.</translation>
  </message>
  <message>
   <source>The standard error did not settle as it was refined, so in places it may be off by more than the usual 3%. A larger nugget, or METHOD=direct, cures that.</source>
   <translation>El error estándar no se estabilizó al refinarlo, así que en algunos lugares puede errar más del 3% habitual. Un efecto pepita mayor, o METHOD=direct, lo remedia.</translation>
  </message>
  <message>
   <source>The standard error cannot be computed for this model. Give it a larger nugget.</source>
   <translation>El error estándar no se puede calcular para este modelo. Dele un efecto pepita mayor.</translation>
  </message>
  <message>
   <source>An example: nugget([[0.1, 0.02], [0.02, 0.3]]) + spherical([[0.6, 0.4], [0.4, 0.5]], 900)</source>
   <translation>Un ejemplo: nugget([[0.1, 0.02], [0.02, 0.3]]) + spherical([[0.6, 0.4], [0.4, 0.5]], 900)</translation>
  </message>
  <message>
   <source>Every sill of VARIOGRAM must be a matrix, and all of one size. {example}</source>
   <translation>Cada meseta de VARIOGRAM debe ser una matriz, y todas del mismo tamaño. {example}</translation>
  </message>
  <message>
   <source>Cokriging needs a term beside the nugget, and no linear or power term. {example}</source>
   <translation>El cokriging requiere un término además del efecto pepita, y ningún término lineal o potencial. {example}</translation>
  </message>
  <message>
   <source>After 'of', VARIOGRAM needs boxcox(...) or none for each of its {count} variables.</source>
   <translation>Tras 'of', VARIOGRAM necesita boxcox(...) o none por cada una de sus {count} variables.</translation>
  </message>
  <message>
   <source>The sill of {name} must be a square matrix of up to {most_variables} rows. {example}</source>
   <translation>La meseta de {name} debe ser una matriz cuadrada de hasta {most_variables} filas. {example}</translation>
  </message>
  <message>
   <source>The matrix of {name} in VARIOGRAM is not symmetric. Make its rows equal its columns.</source>
   <translation>La matriz de {name} en VARIOGRAM no es simétrica. Haga sus filas iguales a sus columnas.</translation>
  </message>
  <message>
   <source>The matrix of {name} in VARIOGRAM is not positive semi-definite, from variable {size} on. A cross-sill must be at most the root of the product of its two sills. Lower it, or leave VARIOGRAM blank.</source>
   <translation>La matriz de {name} en VARIOGRAM no es semidefinida positiva, a partir de la variable {size}. Una meseta cruzada debe ser como máximo la raíz del producto de sus dos mesetas. Redúzcala, o deje VARIOGRAM en blanco.</translation>
  </message>
  <message>
   <source>must be zero or more, up to 1e100</source>
   <translation>debe ser cero o más, hasta 1e100</translation>
  </message>
  <message>
   <source>must be above zero, from 1e-30 to 1e30</source>
   <translation>debe ser mayor que cero, de 1e-30 a 1e30</translation>
  </message>
  <message>
   <source>must be in degrees, from -360 to 360</source>
   <translation>debe estar en grados, de -360 a 360</translation>
  </message>
  <message>
   <source>is the shortest range over the longest, and must be from 0.0001 to 1</source>
   <translation>es el alcance menor entre el mayor, y debe estar entre 0.0001 y 1</translation>
  </message>
  <message>
   <source>must be from 0.1 to 1.95</source>
   <translation>debe estar entre 0.1 y 1.95</translation>
  </message>
  <message>
   <source>must be from 0.1 to 10</source>
   <translation>debe estar entre 0.1 y 10</translation>
  </message>
  <message>
   <source>must be from -1 to 1</source>
   <translation>debe estar entre -1 y 1</translation>
  </message>
  <message>
   <source>must be within ±1e31</source>
   <translation>debe estar dentro de ±1e31</translation>
  </message>
  <message>
   <source>expected one of nugget, {models}</source>
   <translation>se esperaba uno de estos: nugget, {models}</translation>
  </message>
  <message>
   <source>between terms</source>
   <translation>entre los términos</translation>
  </message>
  <message>
   <source>a variogram has at most {most_terms} terms</source>
   <translation>un variograma tiene como máximo {most_terms} términos</translation>
  </message>
  <message>
   <source>every term needs a time_range if one has it</source>
   <translation>todos los términos necesitan un time_range si uno lo tiene</translation>
  </message>
  <message>
   <source>after 'of'</source>
   <translation>tras 'of'</translation>
  </message>
  <message>
   <source>boxcox needs a low below its high, and a shift that is not zero</source>
   <translation>boxcox necesita un low menor que su high, y un shift distinto de cero</translation>
  </message>
  <message>
   <source>nothing may follow the transform</source>
   <translation>nada puede seguir a la transformación</translation>
  </message>
  <message>
   <source>after the model's name</source>
   <translation>tras el nombre del modelo</translation>
  </message>
  <message>
   <source>expected a number or one of {plain}</source>
   <translation>se esperaba un número o uno de estos: {plain}</translation>
  </message>
  <message>
   <source>{name} is given twice</source>
   <translation>{name} se indicó dos veces</translation>
  </message>
  <message>
   <source>after {name}</source>
   <translation>tras {name}</translation>
  </message>
  <message>
   <source>nothing may follow the {plain} without a name, and the decimal mark is a point</source>
   <translation>nada puede ir sin nombre tras {plain}, y el separador decimal es el punto</translation>
  </message>
  <message>
   <source>expected ',' and the {name}</source>
   <translation>se esperaba ',' y {name}</translation>
  </message>
  <message>
   <source>to close the term</source>
   <translation>para cerrar el término</translation>
  </message>
  <message>
   <source>expected a number for the {name}</source>
   <translation>se esperaba un número para {name}</translation>
  </message>
  <message>
   <source>the {name} {problem}</source>
   <translation>{name} {problem}</translation>
  </message>
  <message>
   <source>expected '{mark}' {purpose}</source>
   <translation>se esperaba '{mark}' {purpose}</translation>
  </message>
  <message>
   <source>at character {place} ({rest!r})</source>
   <translation>en el carácter {place} ({rest!r})</translation>
  </message>
  <message>
   <source>at its end</source>
   <translation>en su final</translation>
  </message>
  <message>
   <source>VARIOGRAM cannot be read {place}: {problem}. An example: {example}</source>
   <translation>No se puede leer VARIOGRAM {place}: {problem}. Un ejemplo: {example}</translation>
  </message>
  <message>
   <source>Use METHOD=auto.</source>
   <translation>Use METHOD=auto.</translation>
  </message>
  <message>
   <source>It needs a model with a sill. Set MODEL=auto, or give another VARIOGRAM.</source>
   <translation>Hace falta un modelo con meseta. Defina MODEL=auto, o indique otro VARIOGRAM.</translation>
  </message>
  <message>
   <source>That needs plain numbers. Leave it out.</source>
   <translation>Eso requiere números corrientes. Prescinda de ello.</translation>
  </message>
  <message>
   <source>indicator kriging</source>
   <translation>kriging de indicadores</translation>
  </message>
  <message>
   <source>censored zeros in VARIOGRAM</source>
   <translation>ceros censurados en VARIOGRAM</translation>
  </message>
  <message>
   <source>the distributed method</source>
   <translation>el método distribuido</translation>
  </message>
  <message>
   <source>That needs all the points on one machine. Leave it out, or use fewer points with METHOD=auto.</source>
   <translation>Eso exige todos los puntos en un solo equipo. Prescinda de ello, o use menos puntos con METHOD=auto.</translation>
  </message>
  <message>
   <source>a model without a sill</source>
   <translation>un modelo sin meseta</translation>
  </message>
  <message>
   <source>a local method</source>
   <translation>un método local</translation>
  </message>
  <message>
   <source>a tapered method</source>
   <translation>un método atenuado</translation>
  </message>
  <message>
   <source>a special method</source>
   <translation>un método especial</translation>
  </message>
  <message>
   <source>a general method</source>
   <translation>un método general</translation>
  </message>
  <message>
   <source>other barriers</source>
   <translation>otras barreras</translation>
  </message>
  <message>
   <source>A known mean leaves no room for it. Give one or the other.</source>
   <translation>Una media conocida no deja lugar para eso. Indique uno u otro.</translation>
  </message>
  <message>
   <source>A known mean leaves no room for covariates. Give one or the other.</source>
   <translation>Una media conocida no deja lugar para covariables. Indique uno u otro.</translation>
  </message>
  <message>
   <source>A known mean leaves no room for them. Give one or the other.</source>
   <translation>Una media conocida no deja lugar para ellas. Indique uno u otro.</translation>
  </message>
  <message>
   <source>Leave MEAN blank.</source>
   <translation>Deje MEAN en blanco.</translation>
  </message>
  <message>
   <source>Ones and zeros cannot use the measurements' own errors. Leave them out.</source>
   <translation>Los unos y ceros no pueden usar los errores de las propias mediciones. Prescinda de ellos.</translation>
  </message>
  <message>
   <source>Cokrige the values, and give THRESHOLD for the probability.</source>
   <translation>Haga el cokriging de los valores, e indique THRESHOLD para la probabilidad.</translation>
  </message>
  <message>
   <source>Ones and zeros cannot be drawn. Simulate the values, and count them.</source>
   <translation>Los unos y ceros no se pueden simular. Simule los valores, y cuéntelos.</translation>
  </message>
  <message>
   <source>Leave them out, or give the secondaries as COVARIATES.</source>
   <translation>Prescinda de ellas, o indique las secundarias como COVARIATES.</translation>
  </message>
  <message>
   <source>Map one time or level at a time.</source>
   <translation>Cartografíe un momento o nivel cada vez.</translation>
  </message>
  <message>
   <source>BARRIERS take points with two coordinates. Map one time or level at a time.</source>
   <translation>BARRIERS requieren puntos con dos coordenadas. Cartografíe un momento o nivel cada vez.</translation>
  </message>
  <message>
   <source>a channel</source>
   <translation>un cauce</translation>
  </message>
  <message>
   <source>Leave that out, or krige without the channel.</source>
   <translation>Prescinda de eso, o haga el kriging sin el cauce.</translation>
  </message>
  <message>
   <source>Give those as breaklines too, or leave them out.</source>
   <translation>Indíquelas también como líneas de rotura, o prescinda de ellas.</translation>
  </message>
  <message>
   <source>Simulation</source>
   <translation>La simulación</translation>
  </message>
  <message>
   <source>A channel</source>
   <translation>Un cauce</translation>
  </message>
  <message>
   <source>{subject} cannot be combined with {options}. {cure}</source>
   <translation>{subject} no se puede combinar con {options}. {cure}</translation>
  </message>
  <message>
   <source>In cross-validation, {recipe} has a CRPS of {crps:.3g}.</source>
   <translation>En la validación cruzada, el {recipe} tiene un CRPS de {crps:.3g}.</translation>
  </message>
  <message>
   <source>The map is made by {recipe}, the simplest of {count} recipes that is not clearly worse than the best.</source>
   <translation>El mapa se hace por {recipe}, la más sencilla de {count} recetas que no es claramente peor que la mejor.</translation>
  </message>
  <message>
   <source>ordinary kriging</source>
   <translation>kriging ordinario</translation>
  </message>
  <message>
   <source>kriging of transformed values</source>
   <translation>kriging de valores transformados</translation>
  </message>
  <message>
   <source>kriging with a linear drift</source>
   <translation>kriging con deriva lineal</translation>
  </message>
  <message>
   <source>kriging of transformed values with a linear drift</source>
   <translation>kriging de valores transformados con deriva lineal</translation>
  </message>
  <message>
   <source>kriging with a learnt trend</source>
   <translation>kriging con tendencia aprendida</translation>
  </message>
  <message>
   <source>kriging of transformed values with a learnt trend</source>
   <translation>kriging de valores transformados con tendencia aprendida</translation>
  </message>
  <message>
   <source>Fitting the variograms of {count} recipes.</source>
   <translation>Ajustando los variogramas de {count} recetas.</translation>
  </message>
  <message>
   <source>METHOD=distributed has no ERROR_MODEL=local, so the standard errors are the variogram's. Set ERROR_MODEL=stationary to silence this.</source>
   <translation>METHOD=distributed no tiene ERROR_MODEL=local, así que los errores estándar son los del variograma. Defina ERROR_MODEL=stationary para silenciar este aviso.</translation>
  </message>
  <message>
   <source>The model is a nugget alone, so the map is the drift of a sample of the points.</source>
   <translation>El modelo es un efecto pepita puro, así que el mapa es la deriva de una muestra de los puntos.</translation>
  </message>
  <message>
   <source>Skipped {count:,} of {total:,} points: they lack a value or a place.</source>
   <translation>Se omitieron {count:,} de {total:,} puntos: les falta el valor o la posición.</translation>
  </message>
  <message>
   <source>Skipped {count:,} of {total:,} points: they lie beyond MINIMUM or MAXIMUM.</source>
   <translation>Se omitieron {count:,} de {total:,} puntos: están más allá de MINIMUM o MAXIMUM.</translation>
  </message>
  <message>
   <source>METHOD=distributed needs a Dask cluster. Give SCHEDULER to an algorithm that turns points into one raster, or in Python give krige a client.</source>
   <translation>METHOD=distributed necesita un clúster de Dask. Indique SCHEDULER a un algoritmo que convierta puntos en un ráster o, en Python, dé un client a krige.</translation>
  </message>
  <message>
   <source>No ground is near THRESHOLD={threshold:g}: the map runs from {mean:.4g} to {other_mean:.4g}, and no place is in doubt. Check the threshold's unit, or set GOAL=map.</source>
   <translation>Ningún terreno está cerca de THRESHOLD={threshold:g}: el mapa va de {mean:.4g} a {other_mean:.4g}, y no hay duda en ningún lugar. Compruebe la unidad del umbral, o defina GOAL=map.</translation>
  </message>
  <message>
   <source>The plan has {found:,} of the {count:,} samples. No more were found that keep MIN_DISTANCE. Lower it, or lower COUNT.</source>
   <translation>El plan tiene {found:,} de las {count:,} muestras. No se hallaron más que respeten MIN_DISTANCE. Redúzcala, o reduzca COUNT.</translation>
  </message>
  <message>
   <source>The plan has {found:,} of the {count:,} samples. Only {found:,} of the CANDIDATES can be used. Give more, or lower COUNT.</source>
   <translation>El plan tiene {found:,} de las {count:,} muestras. Solo se pueden usar {found:,} de los CANDIDATES. Indique más, o reduzca COUNT.</translation>
  </message>
  <message>
   <source>The plan has {found:,} of the {count:,} samples. The map has a value at too few places. Check the MASK and the covariates, or lower COUNT.</source>
   <translation>El plan tiene {found:,} de las {count:,} muestras. El mapa tiene valor en muy pocos lugares. Compruebe la MASK y las covariables, o reduzca COUNT.</translation>
  </message>
  <message>
   <source>The ground to sample has no area. Give a MASK with a polygon.</source>
   <translation>El terreno que se muestrea no tiene área. Indique una MASK con un polígono.</translation>
  </message>
  <message>
   <source>None of the CANDIDATES has a place inside the MASK. Check both, and their CRS.</source>
   <translation>Ninguno de los CANDIDATES está dentro de la MASK. Compruebe ambos, y su SRC.</translation>
  </message>
  <message>
   <source>Every place lies within MIN_DISTANCE of a sample that you have. Lower MIN_DISTANCE.</source>
   <translation>Todos los lugares están a menos de MIN_DISTANCE de una muestra que usted tiene. Reduzca MIN_DISTANCE.</translation>
  </message>
  <message>
   <source>The map has no value in the MASK. Check its place, the covariates and the barriers.</source>
   <translation>El mapa no tiene valor en la MASK. Compruebe su posición, las covariables y las barreras.</translation>
  </message>
  <message>
   <source>The map has no value where samples may be taken. Check CANDIDATES and MIN_DISTANCE.</source>
   <translation>El mapa no tiene valor donde se pueden tomar muestras. Compruebe CANDIDATES y MIN_DISTANCE.</translation>
  </message>
  <message>
   <source>The MASK lies outside the sampled area, so the points tell little about it. Check its CRS.</source>
   <translation>La MASK está fuera del área muestreada, así que los puntos dicen poco de ella. Compruebe su SRC.</translation>
  </message>
  <message>
   <source>REALISATIONS must be a whole number from 1, and SEED one from 0.</source>
   <translation>REALISATIONS debe ser un número entero desde 1, y SEED, uno desde 0.</translation>
  </message>
  <message>
   <source>Simulating {count:,} cells</source>
   <translation>La simulación de {count:,} celdas</translation>
  </message>
  <message>
   <source>Raise PIXEL_SIZE, or give a MASK.</source>
   <translation>Aumente PIXEL_SIZE, o indique una MASK.</translation>
  </message>
  <message>
   <source>Skipped {count:,} of {total:,} points: they lie too far from the rest for a spline.</source>
   <translation>Se omitieron {count:,} de {total:,} puntos: están demasiado lejos de los demás para un spline.</translation>
  </message>
  <message>
   <source>Skipped {count:,} of {total:,} points: their values are wild.</source>
   <translation>Se omitieron {count:,} de {total:,} puntos: sus valores son aberrantes.</translation>
  </message>
  <message>
   <source>METHOD=multigrid misses the spline's equations by up to {residual:.2g} standard deviations, as its cells cannot follow what is finer than they are. Between the points it may be several times that from the exact spline. To meet TOLERANCE, use METHOD=dual.</source>
   <translation>METHOD=multigrid falla las ecuaciones del spline en hasta {residual:.2g} desviaciones estándar, pues sus celdas no pueden seguir lo que es más fino que ellas. Entre los puntos, la diferencia con el spline exacto puede ser varias veces mayor. Para cumplir TOLERANCE, use METHOD=dual.</translation>
  </message>
  <message>
   <source>A spline takes points with two coordinates, and no covariates or errors. Use krige.</source>
   <translation>Un spline requiere puntos con dos coordenadas, sin covariables ni errores. Use krige.</translation>
  </message>
  <message>
   <source>CONTOURS cannot be combined with METHOD=multigrid. Use METHOD=auto.</source>
   <translation>No se puede combinar CONTOURS con METHOD=multigrid. Use METHOD=auto.</translation>
  </message>
  <message>
   <source>The points lie on one line, so the spline has no slope across it.</source>
   <translation>Los puntos están sobre una recta, así que el spline no tiene pendiente transversal a ella.</translation>
  </message>
  <message>
   <source>METHOD=multigrid works on a plane, and the points or the raster reach more than {widest:g}° from their centre. Use METHOD=dual, or set a projected TARGET_CRS.</source>
   <translation>METHOD=multigrid trabaja en un plano, y los puntos o el ráster llegan a más de {widest:g}° de su centro. Use METHOD=dual, o defina un TARGET_CRS proyectado.</translation>
  </message>
  <message>
   <source>The {sites:,} sites are {stations:,} stations, each left out whole.</source>
   <translation>Los {sites:,} sitios son {stations:,} estaciones, y cada una se deja fuera entera.</translation>
  </message>
  <message>
   <source>Cross-validation needs at least {fewest} sites. Give more points.</source>
   <translation>La validación cruzada requiere al menos {fewest} sitios. Indique más puntos.</translation>
  </message>
  <message>
   <source>One line alone cannot be cross-validated. Give more lines, or points.</source>
   <translation>Una sola línea no admite validación cruzada. Indique más líneas, o puntos.</translation>
  </message>
  <message>
   <source>METHOD={name} cannot leave one out. Give FOLDS, or use METHOD=auto.</source>
   <translation>METHOD={name} no puede dejar uno fuera. Indique FOLDS, o use METHOD=auto.</translation>
  </message>
  <message>
   <source>FOLDS={folds} must be from 2 to {most_folds}. Leave it blank to leave one out.</source>
   <translation>FOLDS={folds} debe estar entre 2 y {most_folds}. Déjelo en blanco para dejar uno fuera.</translation>
  </message>
  <message>
   <source>In {count} of the {folds} folds the nugget had to be raised, to at most {raised:g}, so those check another model than the map's. Give the map that nugget too.</source>
   <translation>En {count} de las {folds} particiones hubo que aumentar el efecto pepita, hasta {raised:g}, así que comprueban un modelo distinto del modelo del mapa. Dé también al mapa ese efecto pepita.</translation>
  </message>
  <message>
   <source>No point has a neighbour in reach. Widen RADIUS or TAPER_RANGE.</source>
   <translation>Ningún punto tiene un vecino al alcance. Aumente RADIUS o TAPER_RANGE.</translation>
  </message>
 </context>
</TS>
