/**
 */
package org.runoff.model.internal.study;

import java.util.Collection;

import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.NotificationChain;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.InternalEObject;

import org.eclipse.emf.ecore.impl.ENotificationImpl;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

import org.eclipse.emf.ecore.util.EDataTypeEList;
import org.eclipse.emf.ecore.util.EObjectContainmentEList;
import org.eclipse.emf.ecore.util.InternalEList;

import org.runoff.model.internal.Numbers;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Result Table</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A small table of numbers, with a hint on how to chart it.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.runoff.model.internal.study.ResultTable#getTitle <em>Title</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.ResultTable#getSegment <em>Segment</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.ResultTable#getChart <em>Chart</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.ResultTable#getRowHeader <em>Row Header</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.ResultTable#getDescription <em>Description</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.ResultTable#getPositions <em>Positions</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.ResultTable#getRowLabels <em>Row Labels</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.ResultTable#getColumns <em>Columns</em>}</li>
 * </ul>
 *
 * @see org.runoff.model.internal.study.StudyPackage#getResultTable()
 * @generated
 */
public class ResultTable extends MinimalEObjectImpl.Container implements EObject
{
	/**
	 * The default value of the '{@link #getTitle() <em>Title</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTitle()
	 * @generated
	 * @ordered
	 */
	protected static final String TITLE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getTitle() <em>Title</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTitle()
	 * @generated
	 * @ordered
	 */
	protected String title = TITLE_EDEFAULT;

	/**
	 * The default value of the '{@link #getSegment() <em>Segment</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSegment()
	 * @generated
	 * @ordered
	 */
	protected static final String SEGMENT_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getSegment() <em>Segment</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSegment()
	 * @generated
	 * @ordered
	 */
	protected String segment = SEGMENT_EDEFAULT;

	/**
	 * The default value of the '{@link #getChart() <em>Chart</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getChart()
	 * @generated
	 * @ordered
	 */
	protected static final ChartHint CHART_EDEFAULT = ChartHint.TABLE;

	/**
	 * The cached value of the '{@link #getChart() <em>Chart</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getChart()
	 * @generated
	 * @ordered
	 */
	protected ChartHint chart = CHART_EDEFAULT;

	/**
	 * The default value of the '{@link #getRowHeader() <em>Row Header</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRowHeader()
	 * @generated
	 * @ordered
	 */
	protected static final String ROW_HEADER_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getRowHeader() <em>Row Header</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRowHeader()
	 * @generated
	 * @ordered
	 */
	protected String rowHeader = ROW_HEADER_EDEFAULT;

	/**
	 * The default value of the '{@link #getDescription() <em>Description</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDescription()
	 * @generated
	 * @ordered
	 */
	protected static final String DESCRIPTION_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getDescription() <em>Description</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDescription()
	 * @generated
	 * @ordered
	 */
	protected String description = DESCRIPTION_EDEFAULT;

	/**
	 * The default value of the '{@link #getPositions() <em>Positions</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPositions()
	 * @generated
	 * @ordered
	 */
	protected static final Numbers POSITIONS_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getPositions() <em>Positions</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPositions()
	 * @generated
	 * @ordered
	 */
	protected Numbers positions = POSITIONS_EDEFAULT;

	/**
	 * The cached value of the '{@link #getRowLabels() <em>Row Labels</em>}' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRowLabels()
	 * @generated
	 * @ordered
	 */
	protected EList<String> rowLabels;

	/**
	 * The cached value of the '{@link #getColumns() <em>Columns</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getColumns()
	 * @generated
	 * @ordered
	 */
	protected EList<ResultColumn> columns;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected ResultTable()
	{
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass()
	{
		return StudyPackage.Literals.RESULT_TABLE;
	}

	/**
	 * Returns the value of the '<em><b>Title</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Title</em>' attribute.
	 * @see #setTitle(String)
	 * @see org.runoff.model.internal.study.StudyPackage#getResultTable_Title()
	 * @generated
	 */
	public String getTitle()
	{
		return title;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.ResultTable#getTitle <em>Title</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newTitle the new value of the '<em>Title</em>' attribute.
	 * @see #getTitle()
	 * @generated
	 */
	public void setTitle(String newTitle)
	{
		String oldTitle = title;
		title = newTitle;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.RESULT_TABLE__TITLE, oldTitle, title));
	}

	/**
	 * Returns the value of the '<em><b>Segment</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Segment</em>' attribute.
	 * @see #setSegment(String)
	 * @see org.runoff.model.internal.study.StudyPackage#getResultTable_Segment()
	 * @generated
	 */
	public String getSegment()
	{
		return segment;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.ResultTable#getSegment <em>Segment</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newSegment the new value of the '<em>Segment</em>' attribute.
	 * @see #getSegment()
	 * @generated
	 */
	public void setSegment(String newSegment)
	{
		String oldSegment = segment;
		segment = newSegment;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.RESULT_TABLE__SEGMENT, oldSegment, segment));
	}

	/**
	 * Returns the value of the '<em><b>Chart</b></em>' attribute.
	 * The default value is <code>"table"</code>.
	 * The literals are from the enumeration {@link org.runoff.model.internal.study.ChartHint}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Chart</em>' attribute.
	 * @see org.runoff.model.internal.study.ChartHint
	 * @see #setChart(ChartHint)
	 * @see org.runoff.model.internal.study.StudyPackage#getResultTable_Chart()
	 * @generated
	 */
	public ChartHint getChart()
	{
		return chart;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.ResultTable#getChart <em>Chart</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newChart the new value of the '<em>Chart</em>' attribute.
	 * @see org.runoff.model.internal.study.ChartHint
	 * @see #getChart()
	 * @generated
	 */
	public void setChart(ChartHint newChart)
	{
		ChartHint oldChart = chart;
		chart = newChart == null ? CHART_EDEFAULT : newChart;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.RESULT_TABLE__CHART, oldChart, chart));
	}

	/**
	 * Returns the value of the '<em><b>Row Header</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Row Header</em>' attribute.
	 * @see #setRowHeader(String)
	 * @see org.runoff.model.internal.study.StudyPackage#getResultTable_RowHeader()
	 * @generated
	 */
	public String getRowHeader()
	{
		return rowHeader;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.ResultTable#getRowHeader <em>Row Header</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newRowHeader the new value of the '<em>Row Header</em>' attribute.
	 * @see #getRowHeader()
	 * @generated
	 */
	public void setRowHeader(String newRowHeader)
	{
		String oldRowHeader = rowHeader;
		rowHeader = newRowHeader;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.RESULT_TABLE__ROW_HEADER, oldRowHeader, rowHeader));
	}

	/**
	 * Returns the value of the '<em><b>Description</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Description</em>' attribute.
	 * @see #setDescription(String)
	 * @see org.runoff.model.internal.study.StudyPackage#getResultTable_Description()
	 * @generated
	 */
	public String getDescription()
	{
		return description;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.ResultTable#getDescription <em>Description</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newDescription the new value of the '<em>Description</em>' attribute.
	 * @see #getDescription()
	 * @generated
	 */
	public void setDescription(String newDescription)
	{
		String oldDescription = description;
		description = newDescription;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.RESULT_TABLE__DESCRIPTION, oldDescription, description));
	}

	/**
	 * Returns the value of the '<em><b>Positions</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Each row's place on the x axis, where rows may share one. Absent when the rows are only named.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Positions</em>' attribute.
	 * @see #setPositions(Numbers)
	 * @see org.runoff.model.internal.study.StudyPackage#getResultTable_Positions()
	 * @generated
	 */
	public Numbers getPositions()
	{
		return positions;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.ResultTable#getPositions <em>Positions</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newPositions the new value of the '<em>Positions</em>' attribute.
	 * @see #getPositions()
	 * @generated
	 */
	public void setPositions(Numbers newPositions)
	{
		Numbers oldPositions = positions;
		positions = newPositions;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.RESULT_TABLE__POSITIONS, oldPositions, positions));
	}

	/**
	 * Returns the value of the '<em><b>Row Labels</b></em>' attribute list.
	 * The list contents are of type {@link java.lang.String}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Row Labels</em>' attribute list.
	 * @see org.runoff.model.internal.study.StudyPackage#getResultTable_RowLabels()
	 * @generated
	 */
	public EList<String> getRowLabels()
	{
		if (rowLabels == null)
		{
			rowLabels = new EDataTypeEList<String>(String.class, this, StudyPackage.RESULT_TABLE__ROW_LABELS);
		}
		return rowLabels;
	}

	/**
	 * Returns the value of the '<em><b>Columns</b></em>' containment reference list.
	 * The list contents are of type {@link org.runoff.model.internal.study.ResultColumn}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Columns</em>' containment reference list.
	 * @see org.runoff.model.internal.study.StudyPackage#getResultTable_Columns()
	 * @generated
	 */
	public EList<ResultColumn> getColumns()
	{
		if (columns == null)
		{
			columns = new EObjectContainmentEList<ResultColumn>(ResultColumn.class, this, StudyPackage.RESULT_TABLE__COLUMNS);
		}
		return columns;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs)
	{
		switch (featureID)
		{
			case StudyPackage.RESULT_TABLE__COLUMNS:
				return ((InternalEList<?>)getColumns()).basicRemove(otherEnd, msgs);
		}
		return super.eInverseRemove(otherEnd, featureID, msgs);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType)
	{
		switch (featureID)
		{
			case StudyPackage.RESULT_TABLE__TITLE:
				return getTitle();
			case StudyPackage.RESULT_TABLE__SEGMENT:
				return getSegment();
			case StudyPackage.RESULT_TABLE__CHART:
				return getChart();
			case StudyPackage.RESULT_TABLE__ROW_HEADER:
				return getRowHeader();
			case StudyPackage.RESULT_TABLE__DESCRIPTION:
				return getDescription();
			case StudyPackage.RESULT_TABLE__POSITIONS:
				return getPositions();
			case StudyPackage.RESULT_TABLE__ROW_LABELS:
				return getRowLabels();
			case StudyPackage.RESULT_TABLE__COLUMNS:
				return getColumns();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@SuppressWarnings("unchecked")
	@Override
	public void eSet(int featureID, Object newValue)
	{
		switch (featureID)
		{
			case StudyPackage.RESULT_TABLE__TITLE:
				setTitle((String)newValue);
				return;
			case StudyPackage.RESULT_TABLE__SEGMENT:
				setSegment((String)newValue);
				return;
			case StudyPackage.RESULT_TABLE__CHART:
				setChart((ChartHint)newValue);
				return;
			case StudyPackage.RESULT_TABLE__ROW_HEADER:
				setRowHeader((String)newValue);
				return;
			case StudyPackage.RESULT_TABLE__DESCRIPTION:
				setDescription((String)newValue);
				return;
			case StudyPackage.RESULT_TABLE__POSITIONS:
				setPositions((Numbers)newValue);
				return;
			case StudyPackage.RESULT_TABLE__ROW_LABELS:
				getRowLabels().clear();
				getRowLabels().addAll((Collection<? extends String>)newValue);
				return;
			case StudyPackage.RESULT_TABLE__COLUMNS:
				getColumns().clear();
				getColumns().addAll((Collection<? extends ResultColumn>)newValue);
				return;
		}
		super.eSet(featureID, newValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eUnset(int featureID)
	{
		switch (featureID)
		{
			case StudyPackage.RESULT_TABLE__TITLE:
				setTitle(TITLE_EDEFAULT);
				return;
			case StudyPackage.RESULT_TABLE__SEGMENT:
				setSegment(SEGMENT_EDEFAULT);
				return;
			case StudyPackage.RESULT_TABLE__CHART:
				setChart(CHART_EDEFAULT);
				return;
			case StudyPackage.RESULT_TABLE__ROW_HEADER:
				setRowHeader(ROW_HEADER_EDEFAULT);
				return;
			case StudyPackage.RESULT_TABLE__DESCRIPTION:
				setDescription(DESCRIPTION_EDEFAULT);
				return;
			case StudyPackage.RESULT_TABLE__POSITIONS:
				setPositions(POSITIONS_EDEFAULT);
				return;
			case StudyPackage.RESULT_TABLE__ROW_LABELS:
				getRowLabels().clear();
				return;
			case StudyPackage.RESULT_TABLE__COLUMNS:
				getColumns().clear();
				return;
		}
		super.eUnset(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean eIsSet(int featureID)
	{
		switch (featureID)
		{
			case StudyPackage.RESULT_TABLE__TITLE:
				return TITLE_EDEFAULT == null ? title != null : !TITLE_EDEFAULT.equals(title);
			case StudyPackage.RESULT_TABLE__SEGMENT:
				return SEGMENT_EDEFAULT == null ? segment != null : !SEGMENT_EDEFAULT.equals(segment);
			case StudyPackage.RESULT_TABLE__CHART:
				return chart != CHART_EDEFAULT;
			case StudyPackage.RESULT_TABLE__ROW_HEADER:
				return ROW_HEADER_EDEFAULT == null ? rowHeader != null : !ROW_HEADER_EDEFAULT.equals(rowHeader);
			case StudyPackage.RESULT_TABLE__DESCRIPTION:
				return DESCRIPTION_EDEFAULT == null ? description != null : !DESCRIPTION_EDEFAULT.equals(description);
			case StudyPackage.RESULT_TABLE__POSITIONS:
				return POSITIONS_EDEFAULT == null ? positions != null : !POSITIONS_EDEFAULT.equals(positions);
			case StudyPackage.RESULT_TABLE__ROW_LABELS:
				return rowLabels != null && !rowLabels.isEmpty();
			case StudyPackage.RESULT_TABLE__COLUMNS:
				return columns != null && !columns.isEmpty();
		}
		return super.eIsSet(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String toString()
	{
		if (eIsProxy()) return super.toString();

		StringBuilder result = new StringBuilder(super.toString());
		result.append(" (title: ");
		result.append(title);
		result.append(", segment: ");
		result.append(segment);
		result.append(", chart: ");
		result.append(chart);
		result.append(", rowHeader: ");
		result.append(rowHeader);
		result.append(", description: ");
		result.append(description);
		result.append(", positions: ");
		result.append(positions);
		result.append(", rowLabels: ");
		result.append(rowLabels);
		result.append(')');
		return result.toString();
	}

} // ResultTable
